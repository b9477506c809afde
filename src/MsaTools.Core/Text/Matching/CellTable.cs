using MsaTools.Model.Tokens;

namespace MsaTools.Text.Matching;

/// <summary>How far two cells agree, from the best to the worst. Splink calls these comparison levels.</summary>
internal enum Agreement : byte
{
    Same,

    /// <summary>One slip, or a short form.</summary>
    Close,

    /// <summary>More slips, or words left out, or the value stands in another column.</summary>
    Like,

    /// <summary>A date or another bare number differs, by one slip or by a few.</summary>
    CloseNumber,
    LikeNumber,

    /// <summary>A name differs in its number, as in a series.</summary>
    Serial,

    /// <summary>They share much, and each has something of its own.</summary>
    Partial,
    Different,

    /// <summary>One is blank, which is no evidence.</summary>
    Blank,
}

/// <summary>The cells of some records, how common each value is in its column, and how far two agree.</summary>
internal sealed class CellTable
{
    private const int Blank = -1;

    /// <summary>Frequencies are taken as if so many more rows were seen, each with values of its own.</summary>
    public const float PriorRows = 30;

    private readonly Lexicon _values;

    /// <summary>For each record and column, the number of its value. Spellings with the same terms have one.</summary>
    private readonly int[][] _cells;
    private readonly Dictionary<int, int>[] _uses;
    private readonly int[] _filled;
    private readonly bool[] _holdsCodes;

    public CellTable(string[] records, int columns, Work work)
    {
        string[][] rows = Array.ConvertAll(records, record => record.Split(Lexicon.ColumnBreak, columns));
        _holdsCodes = [.. Numbers.Range(columns).Select(column => AreCodes(rows.Select(row => row[column])))];
        DropRepeats(rows, columns, work);
        var texts = new DistinctTexts([.. rows.SelectMany(row => row)]);
        _values = new Lexicon(texts.Texts.ConvertAll(text => LegalForms.Split(text).Name), texts.Texts.Count, 1, work);
        var firsts = new Dictionary<string, int>();
        int First(Entry entry, int text)
        {
            string terms = string.Join(' ', entry.Terms.Select(term => term.Text));
            return !terms.Any(char.IsLetterOrDigit) ? Blank
                : firsts.TryAdd(terms, text) ? text
                : firsts[terms];
        }
        int[] valueOf = [.. _values.Entries.Select(First)];
        _cells = [.. texts.NumberOf.Select(text => text == DistinctTexts.None ? Blank : valueOf[text]).Chunk(columns)];
        _uses =
        [
            .. Numbers
                .Range(columns)
                .Select(column =>
                    _cells
                        .GroupBy(cells => cells[column])
                        .Where(same => same.Key != Blank)
                        .ToDictionary(same => same.Key, same => same.Count())
                ),
        ];
        _filled = Array.ConvertAll(_uses, uses => uses.Values.Sum());
    }

    public int Rows => _cells.Length;

    public int Columns => _uses.Length;

    public bool AreSame(int record, int other) =>
        _cells[record].AsSpan().SequenceEqual(_cells[other]) && _cells[record].AsSpan().ContainsAnyExcept(Blank);

    /// <summary>Whether a column holds people's given names, alone or in their full names.</summary>
    public bool HoldsGivenNames(int column)
    {
        const int CellsPerKnownName = 12;
        static bool IsName(Term[] terms) =>
            terms.All(term => term.Kind == TermKind.Word) && terms.Any(term => Nicknames.IsGivenName(term.Text));
        return CellsPerKnownName * _uses[column].Sum(use => IsName(_values.Entries[use.Key].Terms) ? use.Value : 0)
            > _filled[column];
    }

    /// <summary>Whether most of a column's values are a year and two more numbers, or eight digits.</summary>
    public bool HoldsDates(int column)
    {
        const int DigitsOfYear = 4;
        const int DigitsOfDate = 8;
        static bool IsDate(Entry entry) =>
            AreNumbers(entry)
            && entry.Terms.Sum(term => term.Text.Length) <= DigitsOfDate
            && entry.Terms
                is [{ Text.Length: DigitsOfDate }]
                    or [{ Text.Length: DigitsOfYear }, _, _]
                    or [_, _, { Text.Length: DigitsOfYear }];
        return 2 * _uses[column].Sum(use => IsDate(_values.Entries[use.Key]) ? use.Value : 0) > _filled[column];
    }

    /// <summary>For each column, the best agreement between some records and others.</summary>
    public CellComparison[] Compare(ReadOnlySpan<int> records, ReadOnlySpan<int> others)
    {
        var best = new CellComparison[Columns];
        for (int column = 0; column < Columns; column++)
        {
            best[column] = new CellComparison(Agreement.Blank, 1);
            foreach (int record in records)
            {
                for (int other = 0; other < others.Length && best[column].Level != Agreement.Same; other++)
                {
                    var found = Compare(_cells[record], _cells[others[other]], column);
                    best[column] = found.Level < best[column].Level ? found : best[column];
                }
            }
        }
        return best;
    }

    /// <summary>Short capitals of one width are given out in series, so a neighbour is another thing.</summary>
    private static bool AreCodes(IEnumerable<string> cells)
    {
        const int LongestCode = 6;
        const double NearlyAll = 0.9;
        string[] filled = [.. cells.Where(cell => cell != "")];
        return filled
            .Where(cell => cell.Length <= LongestCode && !cell.Any(char.IsLower))
            .GroupBy(cell => cell.Length)
            .Any(width => width.Count() >= NearlyAll * filled.Length);
    }

    /// <summary>
    /// Where one column often repeats another, as a station's name does its town, the words would count twice. So they
    /// are taken out of the longer cell.
    /// </summary>
    private static void DropRepeats(string[][] rows, int columns, Work work)
    {
        const int RowsPerRepeat = 4;
        foreach (int whole in Numbers.Range(columns))
        {
            foreach (int part in Numbers.Range(columns).Where(part => part != whole))
            {
                work.ThrowIfStopped();
                int Place(string[] row) =>
                    row[part] == "" || !row[whole].Contains(row[part], StringComparison.OrdinalIgnoreCase)
                        ? -1
                        : $" {row[whole]} ".IndexOf($" {row[part]} ", StringComparison.OrdinalIgnoreCase);
                string[][] repeating = Array.FindAll(rows, row => Place(row) >= 0);
                foreach (string[] row in RowsPerRepeat * repeating.Length > rows.Length ? repeating : [])
                {
                    row[whole] = row[whole].Remove(Place(row), row[part].Length).Replace("  ", " ").Trim();
                }
            }
        }
    }

    private CellComparison Compare(int[] cells, int[] others, int column)
    {
        var (own, other) = (cells[column], others[column]);
        if (own == Blank || other == Blank)
        {
            return new CellComparison(Agreement.Blank, 1);
        }
        var level = own == other ? Agreement.Same : Level(own, other);
        level = _holdsCodes[column] && level is Agreement.Close or Agreement.Like ? Agreement.Serial : level;
        level =
            level > Agreement.Like && (IsMoved(cells, others, column) || IsMoved(others, cells, column))
                ? Agreement.Like
                : level;
        int uses = Math.Max(_uses[column][own], _uses[column][other]);
        return new CellComparison(level, Math.Max(1, uses - 1) / (_filled[column] + PriorRows));
    }

    /// <summary>Whether the other record has a cell's value in another column, as when two names are swapped.</summary>
    private static bool IsMoved(int[] cells, int[] others, int column) =>
        Array.IndexOf(others, cells[column]) is >= 0 and int moved
        && (cells[moved] == others[column] || cells[moved] == Blank);

    private static bool AreNumbers(Entry entry) => Array.TrueForAll(entry.Terms, term => term.Kind == TermKind.Number);

    private Agreement Level(int first, int second)
    {
        const int LengthPerSlip = 3;
        const int MostSlips = 4;
        const int MostSlipsInNumber = 2;
        const float MuchShared = 0.35f;

        var pair = _values.Compare(first, second);
        var (own, other, _, _) = pair;
        var (text, mate) = (_values.Entries[first], _values.Entries[second]);
        bool areNumbers = AreNumbers(text) && AreNumbers(mate);
        int limit = Math.Min(
            areNumbers ? MostSlipsInNumber : MostSlips,
            Math.Max(text.Folded.Length, mate.Folded.Length) / LengthPerSlip
        );
        int slips = WordLikeness.FewSlips(text.Folded, mate.Folded);
        bool isNear = slips <= limit;
        bool isShortened = own.Left + other.Left + own.Misspelt + other.Misspelt == 0 && !pair.Conflict;

        // Words may be left out, but what remains must then be plainly the same: any long text has some initials.
        var inner = own.Left == 0 ? own : other;
        bool isContained = inner.Left == 0 && !inner.HasShortHead && !pair.Conflict && !own.HasDoubtfulSlip;
        bool isReplaced =
            own.HasLeftWord && other.HasLeftWord && own.Shared > 0 && text.Terms.Length == mate.Terms.Length;
        return pair.IsSame ? Agreement.Same
            : pair.AreOpposites ? Agreement.Different
            : isNear && areNumbers ? (slips == 1 ? Agreement.CloseNumber : Agreement.LikeNumber)
            : pair.NumbersDiffer && !areNumbers && !own.HasLeftWord && !other.HasLeftWord ? Agreement.Serial
            : (isNear && slips == 1) || isShortened ? Agreement.Close
            : (isNear && !isReplaced) || isContained ? Agreement.Like
            : Math.Max(own.Share, other.Share) >= MuchShared ? Agreement.Partial
            : Agreement.Different;
    }
}

/// <param name="Level">How far two cells agree.</param>
/// <param name="Frequency">The share of the other rows that have the commoner of the two values.</param>
internal readonly record struct CellComparison(Agreement Level, float Frequency);

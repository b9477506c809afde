using System.Numerics;
using System.Runtime.InteropServices;
using MsaTools.Aligners.Heuristic.Joining.BetweenSeeds;
using MsaTools.Aligners.Planning;
using MsaTools.Comparison.Seeds;

namespace MsaTools.Aligners.Heuristic.Outliers;

/// <summary>Finds the rows of an alignment that share no more with the others than chance would give.</summary>
/// <remarks>
/// A family grows from one row, by every row that has a stretch which fits the family's columns too well for chance. A
/// stretch scores its log-odds against the row's own composition, less its gaps; by Karlin and Altschul's theory,
/// chance reaches about the logarithm of the number of cells. Rows too short to get there are not judged.
/// </remarks>
internal sealed class OutlierDetector
{
    private const float GapOpen = 3.5f;
    private const float GapExtend = 0.3f;

    /// <summary>Columns that so many rows have filled are known well enough.</summary>
    private const int EnoughRows = 40;

    private const int ShortestJudged = 20;
    private const int Batch = 256;

    /// <summary>About a second's work in each search for nearest members.</summary>
    private const int MostCompared = 20_000;
    private const int MostSearches = 6;

    /// <summary>
    /// A row with this share of the usual residues belongs, even if it is too monotonous to beat chance.
    /// </summary>
    private const float NearCopy = 0.9f;

    private readonly IReadOnlyList<AlignedRow> _rows;
    private readonly Work _work;
    private readonly int _symbols;
    private readonly LetterCode _code;
    private readonly float[] _odds;

    /// <summary>About what a perfect match earns for each residue.</summary>
    private readonly float _natsPerMatch;

    /// <summary>Gaps let chance get further than the theory says, by about this factor.</summary>
    private readonly float _caution;

    /// <summary>
    /// For each column of the family: the count of each symbol, of all residues, and of the rows that reach it.
    /// </summary>
    private readonly byte[] _counts;
    private readonly byte[] _residues;
    private readonly byte[] _reach;

    private OutlierDetector(IReadOnlyList<AlignedRow> rows, Alphabet alphabet, Work work)
    {
        _rows = rows;
        _work = work;
        string letters = alphabet.IsNucleotide() ? "ACGT" : Alphabets.AminoAcids;
        _symbols = letters.Length;
        _code = LetterCode.Of(alphabet)!;
        _odds =
        [
            .. letters.SelectMany(a =>
                letters.Select(b => alphabet.IsNucleotide() ? OfBases(a, b) : OfAminoAcids(a, b))
            ),
        ];
        _caution = alphabet.IsNucleotide() ? 1.05f : 1.3f;
        _natsPerMatch = alphabet.IsNucleotide() ? 0.9f : 1.6f;
        _counts = new byte[(long)rows[0].Width * _symbols];
        _residues = new byte[rows[0].Width];
        _reach = new byte[rows[0].Width];
    }

    /// <summary>The rows outside the largest family. Copies of one sequence count as a family.</summary>
    public static List<int> Find(IReadOnlyList<AlignedRow> rows, Alphabet alphabet, Work work)
    {
        const int MostFounders = 6;
        int[] all = [.. Enumerable.Range(0, rows.Count).Where(row => rows[row].Sequence.Length > 0)];
        if (alphabet == Alphabet.Text || all.Length < 2)
        {
            return [];
        }
        var outside = work.Aside(all.Length, () => all.OrderByDescending(row => rows[row].Sequence.Length).ToList());

        // Among many rows the longest are the odd ones, and a founder is never named. So the first founder is of the
        // usual length there, and the next ones are spread over all lengths.
        const int ManyRows = 20;
        const double GoldenStep = 0.618;
        double first = all.Length > ManyRows ? 0.5 : 0;
        var untried = outside;
        for (int tries = 0; tries < MostFounders && untried.Count > 0 && 2 * outside.Count > all.Length; tries++)
        {
            int founder = untried[(int)((first + (tries * GoldenStep)) % 1 * untried.Count)];
            var rest = new OutlierDetector(rows, alphabet, work).Outside([founder], all.Where(row => row != founder));
            outside = rest.Count < outside.Count ? rest : outside;
            untried = [.. untried.Intersect(rest)];
        }
        return [.. Uncleared(rows, outside, alphabet, work).Order()];
    }

    /// <summary>Warns of the rows that do not belong with the first few.</summary>
    /// <param name="rows">The rows as aligned.</param>
    /// <param name="given">The rows as they came, for their lengths before any clipping.</param>
    /// <param name="founders">How many rows were there before.</param>
    /// <param name="alphabet">Text is not judged.</param>
    /// <param name="work">Where the warning goes.</param>
    public static void WarnOfAdded(AlignedRow[] rows, AlignedRow[] given, int founders, Alphabet alphabet, Work work)
    {
        if (alphabet == Alphabet.Text || rows[0].Width == 0)
        {
            return;
        }
        var outliers = new OutlierDetector(rows, alphabet, work);
        var added = Enumerable.Range(founders, rows.Length - founders);
        var outside = Uncleared(rows, outliers.Outside(Numbers.Range(founders), added), alphabet, work);
        var mostlyDropped = added.Where(row =>
            !outliers.CanTell(rows[row].Sequence.Length) && outliers.CanTell(given[row].Sequence.Length / 2)
        );
        if (outside.Union(mostlyDropped).Order().Select(row => rows[row].Name).ToList() is { Count: > 0 } names)
        {
            work.Warn(MsaWarning.UnrelatedRow, Message(names));
        }
    }

    public static string Message(List<string> names) =>
        $"No more than a chance likeness links {Names.List(names)} to the other sequences, so "
        + $"where {(names.Count == 1 ? "it stands" : "they stand")} in the alignment may mean "
        + $"nothing. Check that {(names.Count == 1 ? "it belongs" : "they belong")} in this set.";

    /// <summary>
    /// The columns know only the first members, and say little of a small subfamily in a large family. So a suspect is
    /// also held against its nearest member, and then against its own shuffles.
    /// </summary>
    private static List<int> Uncleared(IReadOnlyList<AlignedRow> rows, List<int> suspects, Alphabet alphabet, Work work)
    {
        if (suspects.Count == 0)
        {
            return suspects;
        }
        var pair = new OutlierDetector(rows, alphabet, work);
        int[] members = work.Aside(rows.Count, () =>
            Numbers.Range(rows.Count).Except(suspects).Where(row => pair.CanTell(rows[row].Sequence.Length)).ToArray()
        );
        suspects = members.Length > EnoughRows ? pair.WithoutNearMember(suspects, members, alphabet) : suspects;
        return ShuffleTest.Uncleared(rows, suspects, alphabet, work);
    }

    /// <summary>For sequences about two thirds alike, where transitions are the commoner change.</summary>
    private static float OfBases(char a, char b) =>
        a == b ? 2.6f
        : (Alphabets.Bases(a) | Alphabets.Bases(b)) is 5 or 10 ? 0.7f
        : 0.35f;

    /// <summary>BLOSUM62 is in half bits.</summary>
    private static float OfAminoAcids(char a, char b)
    {
        var matrix = JoinSetting.UsualScheme(Alphabet.Protein).Table!;
        return QuickMath.Exp((float)matrix[matrix.IndexOf(a, false), matrix.IndexOf(b, false)] * QuickMath.Ln2 / 2);
    }

    private List<int> Outside(int[] founders, IEnumerable<int> others)
    {
        Array.ForEach(founders, Admit);

        // From left to right and back, so that a chain of reads is taken in within a few passes.
        var waiting = _work.Aside(_rows.Count, () =>
            others.OrderBy(row => _rows[row].Gaps.Span(_rows[row].Sequence.Length).Start).ToList()
        );
        if (waiting.Count > Batch)
        {
            // A sample from all over fills the columns first, as the leftmost rows are mostly of one subfamily.
            List<int> sample = [.. Numbers.Spaced(waiting, Batch - 1)];
            waiting.RemoveAll(sample.Except(Refused(sample)).ToHashSet().Contains);
        }
        return Refused(waiting);
    }

    /// <summary>Admits rows until no more fit.</summary>
    private List<int> Refused(List<int> waiting)
    {
        for (int before = int.MaxValue; waiting.Count > 0 && waiting.Count < before; waiting.Reverse())
        {
            before = waiting.Count;
            waiting = [.. waiting.Chunk(Batch).SelectMany(RefusedOnce)];
        }
        return waiting;
    }

    /// <summary>
    /// Admits the rows that fit. Most of a large family's fit without each other, so those are judged at once.
    /// </summary>
    private List<int> RefusedOnce(int[] rows)
    {
        bool[]? fitAlone =
            rows.Length < Batch ? null : _work.Map(rows.Length, null, item => Fits(_rows[rows[item]]) == true);
        var refused = new List<int>();
        foreach (var (item, row) in rows.Indexed())
        {
            _work.ThrowIfStopped();
            bool? fits = fitAlone?[item] == true ? true : Fits(_rows[row]);
            if (fits == true)
            {
                Admit(row);
            }
            else if (fits == false)
            {
                refused.Add(row);
            }
        }
        return refused;
    }

    /// <summary>The suspects that fit neither their nearest member nor a suspect that was cleared so.</summary>
    private List<int> WithoutNearMember(List<int> suspects, int[] members, Alphabet alphabet)
    {
        // The best of many members gets further by chance than one does.
        float choice = QuickMath.Log(Math.Min(members.Length, MostCompared));
        int[] asked = Numbers.Spaced(suspects, MostCompared);
        List<int> left = [.. asked];
        for (int search = 0; search < MostSearches && members.Length > 0 && left.Count > 0; search++)
        {
            int[] nearest = NearestMembers.Of(_rows, left, Numbers.Spaced(members, MostCompared), alphabet, _work);
            members = [.. left.Where((row, item) => nearest[item] >= 0 && FitsOne(row, nearest[item], choice))];
            left = [.. left.Except(members)];
        }

        // Suspects that were not asked go with the majority of those that were.
        return 2 * left.Count < asked.Length ? left : [.. suspects.Except(asked.Except(left))];
    }

    /// <summary>Whether a row fits one other row, with some nats to spare. No row stays admitted.</summary>
    private bool FitsOne(int row, int member, float spare)
    {
        _work.ThrowIfStopped();
        Admit(member);
        bool fits = Fits(_rows[row], spare) == true;
        foreach (int column in _rows[member].Gaps.Columns(_rows[member].Sequence.Length))
        {
            _counts.AsSpan(column * _symbols, _symbols).Clear();
        }
        Array.Clear(_residues);
        Array.Clear(_reach);
        return fits;
    }

    private float Chance(int length) => _caution * QuickMath.Log((length + 1f) * _residues.Length);

    private bool CanTell(int length) => length >= ShortestJudged && length * _natsPerMatch > 1.25f * Chance(length);

    [MethodImpl(Jit.Hot)]
    private void Admit(int number)
    {
        var row = _rows[number];
        var (start, end) = row.Gaps.Span(row.Sequence.Length);
        if (start >= end || !_reach.AsSpan(start..end).ContainsAnyInRange((byte)0, (byte)(EnoughRows - 1)))
        {
            return;
        }
        string text = row.Residues;
        int[] columns = row.Gaps.Columns(row.Sequence.Length);
        for (int i = 0; i < columns.Length; i++)
        {
            if (_reach[columns[i]] < EnoughRows)
            {
                _residues[columns[i]]++;
                if (_code.Letter(text[i]) is var code && code != _code.Unknown)
                {
                    _counts[((long)columns[i] * _symbols) + code]++;
                }
            }
        }
        foreach (ref byte reach in _reach.AsSpan(start..end))
        {
            reach += reach < EnoughRows ? (byte)1 : (byte)0;
        }
    }

    /// <summary>
    /// Whether some stretch of a row fits the family better than chance; null if it is too short to tell.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    private bool? Fits(AlignedRow row, float spare = 0)
    {
        const int Sampled = 2000;
        string text = row.Residues;
        int length = row.Sequence.Length;

        // What each symbol of a column would score, on average, against a residue drawn from this row.
        var usual = new float[_symbols];
        var own = Enumerable.Repeat(2f, _symbols).ToArray();
        for (int i = 0; i < length; i += 1 + (length / Sampled))
        {
            if (_code.Letter(text[i]) is var code && code != _code.Unknown)
            {
                own[code]++;
            }
        }
        float total = own.Sum();
        var sums = MemoryMarshal.Cast<float, Vector4>(usual.AsSpan());
        var odds = MemoryMarshal.Cast<float, Vector4>(_odds.AsSpan());
        for (int other = 0; other < _symbols; other++)
        {
            // The odds are symmetric, and both alphabets fill whole vectors.
            for (int four = 0; four < sums.Length; four++)
            {
                sums[four] += odds[(other * sums.Length) + four] * (own[other] / total);
            }
        }

        float needed = Chance(length) + spare;
        float score = 0;
        int known = 0;
        int agreeing = 0;
        bool wasInserted = false;
        var runs = row.Gaps.Runs;
        for (int i = 0, run = 0, column = 0; i < length && score <= needed; i++, column++)
        {
            if (run < runs.Length && runs[run].Slot == i)
            {
                score -= score > 0 ? GapCost(column, runs[run].Length, score) : 0;
                column += runs[run++].Length;
            }
            bool isInserted = _residues[column] == 0;
            score = Math.Max(
                0,
                score
                    - (
                        !isInserted ? 0
                        : wasInserted ? GapExtend
                        : GapOpen
                    )
            );
            wasInserted = isInserted;
            if (_code.Letter(text[i]) is var code && code != _code.Unknown)
            {
                known++;
                agreeing += 2 * _counts[((long)column * _symbols) + code] > _residues[column] ? 1 : 0;
                score = Math.Max(0, score + Score(column, code, usual));
            }
        }
        return score > needed || agreeing > NearCopy * known ? true
            : CanTell(known) ? false
            : null;
    }

    [MethodImpl(Jit.Inline)]
    private float Score(int column, int code, float[] usual)
    {
        if (_residues[column] == 0)
        {
            return 0;
        }
        var counts = _counts.AsSpan(column * _symbols, _symbols);
        var ofCode = _odds.AsSpan(code * _symbols, _symbols);
        var (founds, expecteds) = (Vector4.Zero, Vector4.Zero);
        for (int symbol = 0; symbol < counts.Length; symbol += 4)
        {
            var four = new Vector4(counts[symbol], counts[symbol + 1], counts[symbol + 2], counts[symbol + 3]);
            founds += four * new Vector4(ofCode[symbol..]);
            expecteds += four * new Vector4(usual.AsSpan(symbol));
        }
        var (found, expected) = (BaseModel.Sum(founds), BaseModel.Sum(expecteds));

        // An aligner may take or leave a column that few rows fill, so a match there proves less.
        float fullness = Math.Min(1, 2f * _residues[column] / _reach[column]);
        return found == 0 ? 0 : fullness * QuickMath.Log(found / expected);
    }

    /// <summary>
    /// A gap costs as far as the family has residues there. Counting stops once it has cost all that there is to lose.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    private float GapCost(int start, int length, float score)
    {
        float passed = 0;
        float Cost() => (GapOpen * Math.Min(1, passed)) + (GapExtend * passed);
        var residues = _residues.AsSpan(start, length);
        for (
            int filled;
            (filled = residues.IndexOfAnyExcept((byte)0)) >= 0 && Cost() <= score;
            residues = residues[(filled + 1)..]
        )
        {
            passed += (float)residues[filled] / _reach[start + length - residues.Length + filled];
        }
        return Cost();
    }
}

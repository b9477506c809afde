using MsaTools.Comparison.Blocks;
using MsaTools.Comparison.Seeds;
using MsaTools.Model.Tokens;

namespace MsaTools.Analysis;

/// <summary>Lists how the rows of an alignment differ from one of them, or from their consensus.</summary>
/// <remarks>
/// In biological rows, unknown residues and all that lies beyond either row's ends are no difference. Words and lines
/// are compared exactly, and events by their kinds.
/// </remarks>
internal sealed class Differences
{
    /// <summary>Larger blocks of changed lines stay paired as their columns have them.</summary>
    private const int MostRepaired = 40;

    private readonly Alignment _alignment;
    private readonly Vocabulary? _vocabulary;
    private readonly int[] _reference;
    private readonly Func<int, int> _positionOf;
    private readonly Lazy<WholeEvents?> _events;
    private readonly EventPairing? _pairing;

    /// <param name="alignment">The alignment.</param>
    /// <param name="reference">A row, or null for the consensus.</param>
    /// <param name="work">For stopping.</param>
    public Differences(Alignment alignment, int? reference, Work work)
    {
        _alignment = alignment;
        _vocabulary = alignment.Rows[0].Sequence.Vocabulary;
        Alphabet = Alphabets.OfBiological(alignment.Sequences);
        _reference = reference is { } row ? alignment.Rows[row].Cells() : Plurality(work);
        if (_vocabulary?.Unit == TextUnit.Event)
        {
            _reference = reference is null ? EventPairing.Typical(_reference, alignment) : _reference;
            _pairing = new EventPairing(_reference, _vocabulary, work);
        }
        _positionOf = reference is null ? static index => index + 1 : alignment.Rows[reference.Value].PositionOf;
        _events = new(() =>
            _vocabulary is null && LetterCode.Of(Alphabet) is { } code ? new WholeEvents(_reference, code, work) : null
        );
    }

    /// <summary>What the rows are taken to be.</summary>
    public Alphabet Alphabet { get; init; }

    /// <summary>The cells of rows of events, as the differences pair them.</summary>
    public int[][] Paired(int[][] cells) => _pairing!.Columns(cells);

    public IEnumerable<AlignmentDifference> Of(AlignedRow row)
    {
        if (_pairing is not null)
        {
            var steps = _pairing.Steps(row.Cells());
            return InColumns(row, steps.Wanted, steps.Found, step => steps.Columns[step]);
        }
        var events = _events.Value?.Of(row) ?? [];
        var single = InColumns(row, _reference, row.Cells(), column => column);
        single = row.Insertions is null ? single : Clipped(row).Concat(single);
        if (row.Insertions is null && events.Count == 0)
        {
            return single;
        }
        bool IsHidden(AlignmentDifference difference) =>
            events.Exists(whole => whole.Columns.Overlaps(new Interval(difference.Column - 1, difference.Column)));
        return single
            .Where(difference => !IsHidden(difference))
            .Concat(events.Select(whole => Describe(row, whole)))
            .OrderBy(difference => difference.Column);
    }

    /// <summary>A foreign end replaces nothing, so it is placed as an insertion is.</summary>
    private AlignmentDifference Describe(AlignedRow row, WholeEvent whole)
    {
        var replaced = whole.IsAtEnd ? default : whole.Reference;
        int beside = whole.Row.Start == 0 ? whole.Reference.End : whole.Reference.Start;
        int[] wanted = [.. _reference.Where(cell => cell != Symbols.Gap).Take(replaced.Start..replaced.End)];
        return new AlignmentDifference(row.Name, Symbols.Join(wanted), row.Residues[whole.Row.Start..whole.Row.End])
        {
            Kind = whole.Kind,
            Position = _positionOf(whole.IsAtEnd ? beside - 1 : replaced.Start),
            RowPosition = row.PositionOf(whole.Row.Start),
            Column = whole.Columns.Start + 1,
            Source = _alignment.Source,
            Uncalled = whole.Reference,
        };
    }

    /// <summary>
    /// The insertions that were dropped to keep the alignment's length. Each has the column after it.
    /// </summary>
    private IEnumerable<AlignmentDifference> Clipped(AlignedRow row)
    {
        int[] own = row.Cells();
        var (from, to) = Compared(own);
        var (referenceFrom, referenceTo) = Compared(_reference);
        static int Before(int[] cells, int column) => column - cells.AsSpan(0, column).Count(Symbols.Gap);
        return row.Clipped()
            .Where(clip =>
                Alphabet == Alphabet.Text
                || (clip.Column > Math.Max(from, referenceFrom) && clip.Column < Math.Min(to, referenceTo))
            )
            .Where(clip => !clip.Residues.All(symbol => IsUnknown(symbol)))
            .Select(clip => new AlignmentDifference(row.Name, "", clip.Residues)
            {
                Kind = DifferenceKind.Insertion,
                Position = _positionOf(Before(_reference, clip.Column) - 1),
                RowPosition = row.PositionOf(Before(own, clip.Column) - 1) + 1,
                Column = clip.Column + 1,
                Source = _alignment.Source,
            });
    }

    private IEnumerable<AlignmentDifference> InColumns(
        AlignedRow row,
        int[] reference,
        int[] own,
        Func<int, int> columnOf
    )
    {
        var (from, to) = Compared(own);
        var (referenceFrom, referenceTo) = Compared(reference);
        var steps = new List<Step>();
        // The index of the last residue passed, in the reference and in the row.
        int position = -1;
        int rowPosition = -1;
        int last = Symbols.Gap;
        int lastWanted = Symbols.Gap;
        for (int column = 0; column <= own.Length; column++)
        {
            bool isEnd = column == own.Length;
            int wanted = isEnd ? Symbols.Gap : reference[column];
            int found = isEnd ? Symbols.Gap : own[column];
            if (!isEnd && wanted == Symbols.Gap && found == Symbols.Gap)
            {
                continue;
            }
            bool counts = column >= Math.Max(from, referenceFrom) && column < Math.Min(to, referenceTo);
            if (counts && Differ(wanted, found))
            {
                steps.Add(new Step(columnOf(column), wanted, found));
                continue;
            }

            // A gap beside a run of N stands for bases that were not read.
            bool IsUnread(int before, int after, Func<Step, int> side) =>
                steps.TrueForAll(step => side(step) == Symbols.Gap || IsUnknown(side(step)))
                && (IsUnknown(before) || IsUnknown(after) || steps.Exists(step => IsUnknown(side(step))));
            bool isUnread =
                steps.Count > 0
                && (IsUnread(last, found, step => step.Found) || IsUnread(lastWanted, wanted, step => step.Wanted));
            foreach (
                var difference in steps.Count == 0 || isUnread
                    ? []
                    : Describe(row, Repaired(steps), position, rowPosition)
            )
            {
                yield return difference;
            }
            position += steps.Count(step => step.Wanted != Symbols.Gap) + (wanted == Symbols.Gap ? 0 : 1);
            rowPosition += steps.Count(step => step.Found != Symbols.Gap) + (found == Symbols.Gap ? 0 : 1);
            (last, lastWanted) = (found, wanted);
            steps.Clear();
        }
    }

    /// <summary>
    /// One difference for each substitution and for each run of gaps, in a block between two agreements.
    /// </summary>
    private IEnumerable<AlignmentDifference> Describe(AlignedRow row, List<Step> steps, int position, int rowPosition)
    {
        for (int start = 0, end; start < steps.Count; start = end)
        {
            var kind = steps[start].Kind;
            for (
                end = start + 1;
                end < steps.Count && kind != DifferenceKind.Substitution && steps[end].Kind == kind;
                end++
            ) { }
            int[] wanted = [.. steps[start..end].Select(step => step.Wanted).Where(symbol => symbol != Symbols.Gap)];
            int[] found = [.. steps[start..end].Select(step => step.Found).Where(symbol => symbol != Symbols.Gap)];
            if (!wanted.Concat(found).All(IsUnknown))
            {
                yield return new AlignmentDifference(
                    row.Name,
                    Symbols.Join(wanted, _vocabulary),
                    Symbols.Join(found, _vocabulary)
                )
                {
                    Kind = kind,
                    Position = _positionOf(position + Math.Min(1, wanted.Length)),
                    RowPosition = row.PositionOf(rowPosition + Math.Min(1, found.Length)),
                    Column = steps[start].Column + 1,
                    Source = _alignment.Source,
                };
            }
            position += wanted.Length;
            rowPosition += found.Length;
        }
    }

    /// <summary>
    /// To the aligner all other lines are equally different. So within a block, those most alike are paired.
    /// </summary>
    private List<Step> Repaired(List<Step> steps)
    {
        if (_vocabulary is null || _pairing is not null || steps.Count is < 2 or > MostRepaired)
        {
            return steps;
        }
        Step[] wanted =
        [
            .. steps.Where(step => step.Wanted != Symbols.Gap).Select(step => step with { Found = Symbols.Gap }),
        ];
        Step[] found =
        [
            .. steps.Where(step => step.Found != Symbols.Gap).Select(step => step with { Wanted = Symbols.Gap }),
        ];
        double Merit(int i, int j) =>
            1 + Likeness(_vocabulary.Token(wanted[i].Wanted), _vocabulary.Token(found[j].Found));
        var best = new double[wanted.Length + 1, found.Length + 1];
        for (int i = wanted.Length - 1; i >= 0; i--)
        {
            for (int j = found.Length - 1; j >= 0; j--)
            {
                best[i, j] = Math.Max(Merit(i, j) + best[i + 1, j + 1], Math.Max(best[i + 1, j], best[i, j + 1]));
            }
        }
        var paired = new List<Step>();
        for (int i = 0, j = 0; i < wanted.Length || j < found.Length; )
        {
            bool pairs = i < wanted.Length && j < found.Length && best[i, j] == Merit(i, j) + best[i + 1, j + 1];
            paired.Add(
                pairs ? found[j++] with { Wanted = wanted[i++].Wanted }
                : i < wanted.Length && best[i, j] == best[i + 1, j] ? wanted[i++]
                : found[j++]
            );
        }
        return paired.Exists(step => step.Wanted == step.Found) ? steps : paired;
    }

    /// <summary>The share of their words that two lines have in common.</summary>
    private static double Likeness(string one, string other)
    {
        var words = Phrase.Words(one);
        var others = Phrase.Words(other);
        return 2.0 * words.Intersect(others).Count() / (words.Count + others.Count + 1);
    }

    private (int From, int To) Compared(int[] cells) =>
        Alphabet == Alphabet.Text
            ? (0, cells.Length)
            : (cells.AsSpan().IndexOfAnyExcept(Symbols.Gap), cells.AsSpan().LastIndexOfAnyExcept(Symbols.Gap) + 1);

    private bool IsUnknown(int symbol) => Alphabet.IsUnknown(symbol);

    /// <summary>Equal for symbols that are no difference.</summary>
    private int Key(int symbol) =>
        symbol == Symbols.Gap ? symbol
        : _vocabulary is not null ? _vocabulary.Key(symbol)
        : Alphabet.IsNucleotide() && symbol is 'U' or 'u' ? 'T'
        : _alignment.Scoring.Fold(symbol);

    private bool Differ(int wanted, int found) =>
        wanted != found
        && (
            wanted == Symbols.Gap
            || found == Symbols.Gap
            || (Key(wanted) != Key(found) && !IsUnknown(wanted) && !IsUnknown(found))
        );

    /// <summary>
    /// Each column's commonest symbol among the rows that know it. A residue wins a tie with the gap, and the earlier
    /// row any other.
    /// </summary>
    private int[] Plurality(Work work)
    {
        var votes = new (int Symbol, int Count)[_alignment.Length][];
        var gaps = new int[_alignment.Length];
        var unknown = new int[_alignment.Length];
        Array.Fill(votes, []);
        foreach (var row in _alignment.Rows)
        {
            work.ThrowIfStopped();
            int[] cells = row.Cells();
            var (from, to) = Compared(cells);
            for (int column = Math.Max(0, from); column < to; column++)
            {
                int symbol = cells[column];
                int place = 0;
                gaps[column] += symbol == Symbols.Gap ? 1 : 0;
                unknown[column] += IsUnknown(symbol) ? 1 : 0;
                while (place < votes[column].Length && Key(votes[column][place].Symbol) != Key(symbol))
                {
                    place++;
                }
                if (place < votes[column].Length)
                {
                    votes[column][place].Count++;
                }
                else if (symbol != Symbols.Gap && !IsUnknown(symbol))
                {
                    votes[column] = [.. votes[column], (symbol, 1)];
                }
            }
        }
        int Winner(int column)
        {
            var top = votes[column]
                .DefaultIfEmpty((Symbol: Alphabet.IsNucleotide() ? 'N' : 'X', Count: 0))
                .MaxBy(vote => vote.Count);
            int residues = votes[column].Sum(vote => vote.Count) + unknown[column];
            return residues == 0 || gaps[column] > residues ? Symbols.Gap : top.Symbol;
        }
        return [.. Enumerable.Range(0, _alignment.Length).Select(Winner)];
    }

    private readonly record struct Step(int Column, int Wanted, int Found)
    {
        public DifferenceKind Kind =>
            Wanted == Symbols.Gap ? DifferenceKind.Insertion
            : Found == Symbols.Gap ? DifferenceKind.Deletion
            : DifferenceKind.Substitution;
    }
}

using MsaTools.Comparison.Pairwise;
using MsaTools.Model.Tokens;

namespace MsaTools.Analysis;

/// <summary>Pairs the lines of a run with those of a reference, where their kinds leave a choice.</summary>
/// <remarks>
/// To an aligner, "Copying orders" and "Copying users" are equal if they are of one kind, so it may put the gap of a
/// skipped step anywhere among them. Here each stretch that differs is aligned again, and shared words break the ties.
/// </remarks>
internal sealed class EventPairing(int[] reference, Vocabulary vocabulary, Work work)
{
    /// <summary>Larger stretches stay paired as their columns have them.</summary>
    private const long MostCells = 1 << 22;

    /// <summary>The cost of an edit, and the most that the words which two lines share can take off a cost.</summary>
    private const int OfEdit = 1 << 14;
    private const int MostShared = 1 << 9;

    private readonly int[] _lines = Lines(reference);
    private readonly Dictionary<int, (string Text, int Weight)[]> _words = [];
    private readonly HashSet<int> _landmarks =
    [
        .. Lines(reference).GroupBy(vocabulary.Key).Where(same => same.Count() == 1).Select(same => same.Key),
    ];

    /// <summary>A consensus with the lines of the rows nearest to it, so that no odd run speaks for all.</summary>
    public static int[] Typical(int[] consensus, Alignment alignment)
    {
        var own = alignment.Rows[0].Sequence.Vocabulary!;
        bool Agrees(int cell, int column) => own.Key(cell) == own.Key(consensus[column]);
        int[][] rows =
        [
            .. alignment.Rows.Select(row => row.Cells()).OrderByDescending(row => row.Where(Agrees).Count()),
        ];
        return
        [
            .. consensus.Select(
                (cell, column) => Array.Find(rows, row => Agrees(row[column], column))?[column] ?? cell
            ),
        ];
    }

    /// <summary>The reference's cells and a row's as they are paired, and where the alignment has each pair.</summary>
    public (int[] Wanted, int[] Found, int[] Columns) Steps(int[] row)
    {
        var path = Pair(row);
        int[] Places(int[] cells, int side) =>
            path.Rows[side].Spread([.. Numbers.Range(cells.Length).Where(column => cells[column] != Symbols.Gap)], -1);
        return (
            path.Rows[0].Spread(_lines, Symbols.Gap),
            path.Rows[1].Spread(Lines(row), Symbols.Gap),
            [.. Places(row, 1).Zip(Places(reference, 0), (found, wanted) => found < 0 ? wanted : found)]
        );
    }

    private static int[] Lines(int[] cells) => Array.FindAll(cells, cell => cell != Symbols.Gap);

    /// <summary>The reference's lines and then the row's.</summary>
    private Layout Pair(int[] row)
    {
        int[] lines = Lines(row);
        var pairs = new List<(int Wanted, int Found)>();
        var (from, to) = ((Wanted: 0, Found: 0), (Wanted: 0, Found: 0));
        var (settled, differs) = (0, false);
        for (int column = 0; column <= row.Length; column++)
        {
            var (wanted, found) = column < row.Length ? (reference[column], row[column]) : (Symbols.Gap, Symbols.Gap);
            bool isEqual = vocabulary.Key(wanted) == vocabulary.Key(found);

            // A kind that the reference has once is paired for good, and ends a stretch.
            bool isLandmark = isEqual && _landmarks.Contains(vocabulary.Key(wanted));
            if ((isLandmark || column == row.Length) && differs)
            {
                var (rows, columns) = (to.Wanted - from.Wanted, to.Found - from.Found);
                var last = (Wanted: to.Wanted - 1, Found: to.Found - 1);
                if ((long)rows * columns <= MostCells && (rows + columns + 2L) * OfEdit < Gotoh.LargestNarrowCost)
                {
                    pairs.RemoveRange(settled, pairs.Count - settled);

                    // Ties put a gap first. Backwards it comes last, after the lines that end the step before.
                    int Backwards(int i, int j) => Cost(_lines[last.Wanted - i], lines[last.Found - j]);
                    var own = ItemGrid.Pairs(rows, columns, Backwards, OfEdit, work);
                    pairs.AddRange(
                        Enumerable.Reverse(own).Select(pair => (last.Wanted - pair.First, last.Found - pair.Second))
                    );
                }
            }
            if (wanted != Symbols.Gap && found != Symbols.Gap)
            {
                pairs.Add(to);
            }
            to = (to.Wanted + (wanted == Symbols.Gap ? 0 : 1), to.Found + (found == Symbols.Gap ? 0 : 1));
            (from, settled, differs) = isLandmark ? (to, pairs.Count, false) : (from, settled, differs || !isEqual);
        }
        var path = new PathBuilder(_lines.Length, lines.Length);
        foreach (var (wanted, found) in Enumerable.Reverse(pairs).Append((-1, -1)))
        {
            path.Left(path.J - found - 1);
            path.Up(path.I - wanted - 1);
            path.Diagonal(wanted < 0 ? 0 : 1);
        }
        return path.ToLayout();
    }

    /// <summary>The rows' cells in the columns that these pairings give, for a view.</summary>
    public int[][] Columns(int[][] rows)
    {
        var star = AnchorMerge.Join(_lines.Length, Array.ConvertAll(rows, Pair));
        var layout = star.Project(Enumerable.Range(1, rows.Length));
        return [.. rows.Zip(layout.Rows, (row, gaps) => gaps.Spread(Lines(row), Symbols.Gap))];
    }

    private int Cost(int wanted, int found)
    {
        var (own, other) = (Words(wanted), Words(found));
        int shared = 0;
        for (int i = 0, j = 0; i < own.Length && j < other.Length; )
        {
            int order = string.CompareOrdinal(own[i].Text, other[j].Text);
            shared += order == 0 ? own[i].Weight : 0;
            (i, j) = (i + (order <= 0 ? 1 : 0), j + (order >= 0 ? 1 : 0));
        }
        bool isEqual = vocabulary.Key(wanted) == vocabulary.Key(found);
        return (isEqual ? 0 : OfEdit) - Math.Min(MostShared, shared);
    }

    /// <summary>A name tells a step better than a number does, and a time tells nothing.</summary>
    private (string Text, int Weight)[] Words(int symbol)
    {
        const int OfName = 3;
        if (!_words.TryGetValue(symbol, out var words))
        {
            string line = vocabulary.Token(symbol);
            var tokens = new List<Token>();
            Tokenizer.Split(line, tokens);
            _words[symbol] = words = [
                .. tokens
                    .Where(token => token.Kind is not (TokenKind.Time or TokenKind.Mark))
                    .Select(token => (Text: token.In(line).ToString(), token.Kind == TokenKind.Number ? 1 : OfName))
                    .OrderBy(word => word.Text, StringComparer.Ordinal),
            ];
        }
        return words;
    }
}

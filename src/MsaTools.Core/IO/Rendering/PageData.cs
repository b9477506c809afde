using MsaTools.Analysis;
using MsaTools.Comparison.Trees;

namespace MsaTools.IO.Rendering;

/// <summary>What the web page is told of an alignment. Page/model.js reads it.</summary>
/// <remarks>
/// A row is held as its departures from the consensus, so that ten thousand genomes make a small file.
/// </remarks>
internal sealed class PageData
{
    /// <summary>More rows get a tree only if one is given.</summary>
    private const int MostRowsInTree = 20_000;

    /// <summary>A shorter agreement takes less room spelled out.</summary>
    private const int ShortestSkip = 6;

    private readonly Alignment _alignment;
    private readonly ColumnProfile _profile;
    private readonly int[] _consensus;
    private readonly Work _work;

    public PageData(Alignment alignment, Work work)
    {
        _alignment = alignment;
        _work = work;
        _profile = new ColumnProfile(alignment, alignment.Length, work);
        bool isLower =
            _profile.Alphabet != Alphabet.Text && !alignment.Rows[0].Residues.AsSpan().ContainsAnyInRange('A', 'Z');
        _consensus =
        [
            .. Enumerable
                .Range(0, alignment.Length)
                .Select(Usual)
                .Select(symbol => isLower && symbol is >= 'A' and <= 'Z' ? symbol | 0x20 : symbol),
        ];
    }

    public object About(GuideTree? tree, int? reference)
    {
        var columns = Enumerable.Range(0, _alignment.Length);
        var alphabet = _profile.Alphabet;
        return new
        {
            title = Path.GetFileName(_alignment.Source) ?? "Alignment",
            shape = Captions.Shape(_alignment),
            certificate = Captions.Certificate(_alignment),
            kind = alphabet.IsNucleotide() ? "Nucleotide" : alphabet.ToString(),
            palettes = new { Protein = Palette.Protein, Nucleotide = Palette.Nucleotide },
            gapMark = TerminalView.GapMark(_alignment.Rows),
            isCaseSensitive = _alignment.Scoring.CaseSensitive,
            consensus = _consensus,
            counts = columns.Select(column => _profile[column].Select(entry => new[] { entry.Symbol, entry.Count })),
            conserved = alphabet == Alphabet.Protein
                ? columns.Select(column => Palette.Conserved(_profile, column))
                : null,
            confidence = _alignment.Confidence,
            numbers = _alignment.OriginalColumns,
            partitions = _alignment.Partitions,
            marks = Mark.Of(_alignment),
            reference,
            tree = TreeOf(tree),
        };
    }

    /// <summary>
    /// A row's pieces are a count of columns as in the consensus, a negative count of gaps, or the symbols themselves.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    public object?[] Row(AlignedRow row)
    {
        int[] cells = row.Cells();
        var pieces = new List<object>();
        int Agreeing(int column) => cells.AsSpan(column).CommonPrefixLength(_consensus.AsSpan(column));
        for (int start = 0, end; start < cells.Length; start = end)
        {
            end = start + Agreeing(start);
            if (end - start >= ShortestSkip)
            {
                pieces.Add(end - start);
                continue;
            }
            bool isGap = cells[start] == Symbols.Gap;
            end = start + 1;
            while (
                end < cells.Length && (cells[end] == Symbols.Gap) == isGap && (isGap || Agreeing(end) < ShortestSkip)
            )
            {
                end++;
            }
            pieces.Add(isGap ? start - end : Names.Printable(Symbols.Join(cells.AsSpan(start..end))));
        }
        return [Names.Printable(row.Name), Names.Printable(row.Description), row.Start, row.Positions, pieces];
    }

    /// <summary>The commonest known symbol, unless gaps outnumber the residues.</summary>
    private int Usual(int column)
    {
        var entries = _profile[column];
        int unknown =
            _profile.Alphabet == Alphabet.Text ? Symbols.Gap
            : _profile.Alphabet.IsNucleotide() ? 'N'
            : 'X';
        return 2 * _profile.Gaps(column) > _profile.Rows
            ? Symbols.Gap
            : entries.FirstOrDefault(entry => entry.Symbol != unknown, entries[0]).Symbol;
    }

    private object? TreeOf(GuideTree? given)
    {
        if (given is null && _alignment.Count is < 3 or > MostRowsInTree)
        {
            return null;
        }
        var tree = given ?? RowTree.Of(_alignment.Rows, _alignment.Scoring, _work);
        var layout = new TreeLayout(tree);
        return new
        {
            isGiven = given is not null,
            order = given?.RowOrder(_alignment.Sequences) ?? RowTree.Order(tree),
            nodes = tree.Nodes.Select(
                (own, node) =>
                    new object?[]
                    {
                        own.Parent,
                        Math.Round(layout.Depths[node] / layout.Deepest, 4),
                        Math.Round(layout.Places[node], 2),
                        tree.IsLeaf(node) ? null : Names.Printable(own.Name ?? ""),
                    }
            ),
        };
    }
}

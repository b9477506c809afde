using MsaTools.Aligners.Certified.Star;

namespace MsaTools.Aligners.Certified.Ancestry;

/// <summary>
/// The tree objective: given sequences at the leaves, find ancestors so that the edges' costs add up to the least.
/// </summary>
internal sealed class TreeObjective
{
    /// <summary>An ancestor is solved exactly from its neighbours if that takes no more steps than this.</summary>
    private const double MostExactSteps = 2e7;

    private readonly IReadOnlyList<Sequence> _sequences;
    private readonly Phylogeny _tree;
    private readonly AncestorAlphabet _alphabet;
    private readonly Work _work;

    public TreeObjective(IReadOnlyList<Sequence> sequences, GuideTree tree, ScoringScheme scheme, Work work)
    {
        _sequences = sequences;
        _tree = new Phylogeny(tree, sequences);
        _alphabet = new AncestorAlphabet(sequences, scheme);
        _work = work;
    }

    /// <summary>
    /// The scheme to use. One that was asked for must have linear gaps; one that only came with an alignment gives way
    /// to unit cost.
    /// </summary>
    public static ScoringScheme Scheme(ScoringScheme? given, ScoringScheme? carried, Work work)
    {
        const string Reason = "Ancestors are found column by column, which needs gaps that cost the same everywhere";
        if (given is not null)
        {
            return AncestorAlphabet.IsLinear(given)
                ? given
                : throw new MsaException(
                    MsaError.InvalidScoring,
                    $"{Reason}. Use a scheme such as (New-ScoringScheme BLOSUM62 -GapOpen 0 -GapExtend 6)."
                );
        }
        if (carried is null || AncestorAlphabet.IsLinear(carried))
        {
            return carried ?? ScoringScheme.UnitCost;
        }
        work.Warn(
            MsaWarning.SchemeReplaced,
            $"{Reason}. Unit cost is used instead of {carried}; -Scoring chooses another."
        );
        return ScoringScheme.UnitCost;
    }

    /// <summary>The best ancestors for an alignment of the sequences. It keeps its columns.</summary>
    public TreeAlignment Measure(Alignment alignment)
    {
        var (cost, cells) = Parsimony.Label(_tree, alignment.Layout, _alphabet, _work);
        AlignedRow Ancestor(int node)
        {
            int[] columns = [.. Numbers.Range(alignment.Length).Where(column => cells[node][column] != _alphabet.Gap)];
            return new AlignedRow(
                _alphabet.Spell(_tree.Named.Nodes[node].Name!, Residues(cells[node])),
                Gaps.FromColumns(columns, alignment.Length)
            );
        }
        return new TreeAlignment(alignment, _tree.Inner.Select(Ancestor), _tree.Named, _alphabet.ToScore(cost));
    }

    /// <summary>Starts from the best lifted alignment, and keeps only changes that gain.</summary>
    public TreeAlignment Align()
    {
        var lifting = new Lifting(_tree, _alphabet, _work);
        var (liftedCost, rows) = lifting.Best();
        bool isMetric = _alphabet.Scheme.IsMetric;
        long bound = isMetric ? (Math.Max(liftedCost, lifting.Tour) + 1) / 2 : long.MinValue;
        _work.Note($"The best lifted alignment scores {_alphabet.ToScore(liftedCost).Text()}.");

        var best = Settle([.. rows.Select(row => _alphabet.Codes[row])]);
        while (best.Cost > bound && Settle(WithMedians(best.Labels)) is var next && next.Cost < best.Cost)
        {
            best = next;
        }
        var leaves = Alignment.FromLayout(new EncodedSet(_sequences, _alphabet.Scheme), best.Leaves, _work) with
        {
            Method = "Tree",
        };
        return Measure(leaves) with
        {
            Bound = isMetric ? _alphabet.ToScore(bound) : null,
            Guarantee = isMetric ? 2 : null,
        };
    }

    private ushort[] Residues(ushort[] cells) => Array.FindAll(cells, cell => cell != _alphabet.Gap);

    /// <summary>
    /// Aligns every edge optimally, and labels the columns anew. Under a metric neither step can lose.
    /// </summary>
    private (long Cost, Layout Leaves, ushort[][] Labels) Settle(ushort[][] labels)
    {
        var all = TreeConsistent.Align(labels, _alphabet.Costs, _tree.Parents, _work);
        var leaves = new Layout(all.Width, [.. _tree.Leaves.Select(leaf => all.Rows[leaf])])
            .Reorder(_tree.Rows)
            .WithoutEmptyColumns();
        var (cost, cells) = Parsimony.Label(_tree, leaves, _alphabet, _work);
        return (cost, leaves, Array.ConvertAll(cells, Residues));
    }

    /// <summary>Replaces each ancestor in turn, from the leaves up, by a median of its neighbours.</summary>
    private ushort[][] WithMedians(ushort[][] labels)
    {
        labels = [.. labels];
        foreach (int node in Enumerable.Reverse(_tree.Inner))
        {
            _work.Progress("Improving the ancestors", 1 - ((double)node / labels.Length));
            ushort[][] neighbours = [.. Neighbours(node).Select(other => labels[other])];
            labels[node] =
                MedianTable.Steps(neighbours, _alphabet) <= MostExactSteps
                    ? new MedianTable(neighbours, _alphabet).Solve(_work)
                    : new Median(neighbours, _alphabet, _work.Inner).ByVotes(labels[node]).Median;
        }

        // A root between two nodes only has to lie on the way from one to the other.
        if (_tree.Children[0] is [int first, _])
        {
            labels[0] = labels[first];
        }
        return labels;
    }

    /// <summary>A root with two children is looked through, or it would hold both where they are.</summary>
    private IEnumerable<int> Neighbours(int node) =>
        _tree.Parents[node] switch
        {
            < 0 => _tree.Children[node],
            0 when _tree.Children[0].Length == 2 => _tree
                .Children[node]
                .Concat(_tree.Children[0].Where(other => other != node)),
            int parent => _tree.Children[node].Append(parent),
        };
}

using MsaTools.Aligners.Planning;
using MsaTools.Comparison.Trees;

namespace MsaTools.Aligners.Heuristic.Nucleotides;

/// <summary>
/// The everyday aligner's route for DNA and RNA: whole sequences up a tree, and then pieces onto them.
/// </summary>
internal sealed class NucleotideAligner
{
    private readonly byte[][] _sets;
    private readonly BaseModel _model;
    private readonly FragmentClassifier _classifier;
    private readonly Work _work;

    /// <param name="sets">The sequences, in order of rising length, none of them empty.</param>
    /// <param name="parameters">The model, and how much of each stage to run.</param>
    /// <param name="work">How to run.</param>
    public NucleotideAligner(byte[][] sets, EvolutionParameters parameters, Work work)
    {
        _sets = sets;
        _model = new BaseModel(sets, parameters);
        _classifier = new FragmentClassifier(sets, work);
        _work = work;
    }

    /// <summary>The rows that are no pieces, in the order in which <see cref="FirstPass"/> lays them out.</summary>
    public int[] Wholes => _classifier.Wholes;

    private byte[][] WholeSets => [.. Wholes.Select(row => _sets[row])];

    /// <summary>Aligns once, up a given tree over <see cref="Wholes"/> or one from shared k-mers.</summary>
    /// <returns>The alignment, and how two of its rows typically differ.</returns>
    public (Layout Layout, PairSummary Pairs) FirstPass(Dendrogram? given)
    {
        byte[][] wholes = WholeSets;
        var layout = TreeAligner.Align(wholes, given ?? _classifier.Tree(), _model, _work);
        return (layout, PairSummary.Median(wholes, layout));
    }

    /// <summary>Improves the first pass as the plan says.</summary>
    public Layout Finish(Layout first, Plan plan)
    {
        byte[][] wholes = WholeSets;
        if (plan.AreReads)
        {
            // Packing the repeats would pile each one's errors into one column, where they could outvote its base.
            var reads = new ConsensusAligner(wholes, new BaseModel(wholes, plan.Parameters.Bases), _work).OfReads(
                first
            );
            return RunAligner.Realigned(wholes, reads, new BaseCounts(wholes, reads, _work), _work) ?? reads;
        }
        var layout = plan.UsesConsensus
            ? new ConsensusAligner(wholes, _model, _work).OfCopies(first)
            : Refined(wholes, first, plan);
        return RepeatPacker.Pack(wholes, layout, _work);
    }

    /// <summary>How sure each column of the whole rows is.</summary>
    public double[] Confidence(Layout wholes) => ColumnConfidence.Of(WholeSets, wholes, _model, _work);

    /// <summary>
    /// The same once the pieces have been added, which speak for columns that one whole row has alone.
    /// </summary>
    public double[] ConfidenceWithPieces(double[] known, Layout all)
    {
        var wholes = Wholes.ToHashSet();
        var pairs = _classifier
            .Pieces.Where(piece => wholes.Contains(piece.Representative))
            .Select(piece => (piece.Representative, piece.Row));
        double[] confidence = ColumnConfidence.WithPieces(known, _sets, all, pairs, _model, _work);
        if (Wholes is [int only])
        {
            // Where no piece lies, nothing is aligned with the one whole row, and so nothing can be wrong.
            int[] residues = all.ResiduesByColumn();
            foreach (int column in all.Columns(only).Where(column => residues[column] == 1))
            {
                confidence[column] = 1;
            }
        }
        return confidence;
    }

    /// <summary>The layout of all rows, and the gaps that the columns of the whole ones gained.</summary>
    public (Layout Layout, Gaps Gained) AddPieces(Layout wholes)
    {
        var pieces = _classifier.Pieces;
        if (pieces.Count == 0)
        {
            return (wholes.Reorder(Wholes), Gaps.None);
        }
        var places = Wholes.Select((row, place) => (row, place)).ToDictionary();
        int[] representatives =
        [
            .. pieces.Select(piece =>
                places.GetValueOrDefault(piece.Representative, FragmentClassifier.NoRepresentative)
            ),
        ];
        Ancestor Piece(int piece) => new(_sets[pieces[piece].Row], _model);
        using var backbone = new Backbone(place => _sets[Wholes[place]], wholes, _model, _work);
        var placed = backbone.Place(representatives, Piece, needsSeeds: false, _work);
        var room = InsertionRoom.Make(wholes.Width, placed!, Piece, _model, _work);
        return (wholes.Beside(room).Reorder([.. Wholes, .. pieces.Select(piece => piece.Row)]), room.Rows[0]);
    }

    private Layout Refined(byte[][] wholes, Layout layout, Plan plan)
    {
        if (plan.StartsOver && AlignedTree.Of(wholes, layout, _work) is { } better)
        {
            layout = TreeAligner.Align(wholes, better, _model, _work);
        }
        for (int round = 0; round < plan.EdgeRounds; round++)
        {
            var before = layout;
            var tree = AlignedTree.Of(wholes, layout, _work);
            layout = tree is null ? layout : new EdgeRefiner(wholes, layout, tree, _model, _work).Round();
            if (layout.Rows.Zip(before.Rows).All(rows => rows.First.Runs.SequenceEqual(rows.Second.Runs)))
            {
                break;
            }
        }
        return layout;
    }
}

using System.Runtime.InteropServices;
using MsaTools.Aligners.Heuristic.Joining.ByProbability;
using MsaTools.Comparison.Blocks;
using MsaTools.Comparison.Seeds;
using static MsaTools.Aligners.Heuristic.Refining.ByBlocks.ColumnGraph;

namespace MsaTools.Aligners.Heuristic.Refining.ByBlocks;

/// <summary>
/// Aligns rows again, with the blocks that near relatives share as anchors. It needs no whole sequence, no like
/// lengths, and no row that is related along all of its length.
/// </summary>
/// <remarks>
/// Each row joins a <see cref="ColumnGraph"/> by three kinds of match, each as far as it agrees with those before: the
/// sure cores of its blocks; the draft's columns, where no core contradicts them; and the rest of its blocks. So the
/// draft stands where it was right, and for distant relatives.
/// </remarks>
internal sealed class PartialOrderAligner
{
    /// <summary>
    /// A run of matches has a core if it is worth so many nats. The core leaves out this much of each end.
    /// </summary>
    private const float CoreNats = 25;
    private const float FringeNats = 7;

    private readonly byte[][] _rows;
    private readonly LetterCode _code;
    private readonly Work _work;
    private readonly ColumnGraph _graph = new();
    private readonly int[][] _nodes;
    private readonly List<ColumnOrigin> _origins = [];
    private readonly int _draftWidth;

    /// <summary>For each node, how many residues of each letter it has.</summary>
    private readonly List<int> _letterCounts = [];

    /// <summary>The draft's column for each residue; none where the draft is not trusted.</summary>
    private readonly int[][] _columns;

    /// <param name="rows">The sequences, longest first.</param>
    /// <param name="code">Their letters.</param>
    /// <param name="draft">An alignment of them.</param>
    /// <param name="work">How to run.</param>
    public PartialOrderAligner(byte[][] rows, LetterCode code, Layout draft, Work work)
    {
        _rows = rows;
        _code = code;
        _work = work;
        _nodes = new int[rows.Length][];
        _columns = [.. Numbers.Range(rows.Length).Select(draft.Columns)];
        _draftWidth = draft.Width;
    }

    private int Kinds => _code.Unknown + 1;

    /// <summary>Frees some residues from their columns in the draft.</summary>
    public void Loosen(int row, Interval residues) => _columns[row].AsSpan(residues.Start, residues.Length).Fill(None);

    /// <summary>The alignment, and what is known of each of its columns.</summary>
    /// <param name="moved">The rows to align again. The others keep their columns.</param>
    /// <param name="witnesses">Those of the others with which they may be compared.</param>
    public (Layout Layout, ColumnOrigin[] Origins) Align(int[] moved, int[] witnesses)
    {
        Settle(Numbers.Range(_rows.Length).Except(moved));
        int[] compared = [.. witnesses, .. moved];
        var order = OverlapOrder
            .Of(Array.ConvertAll(compared, row => _rows[row]), witnesses.Length, _code, _work)
            .ConvertAll(turn =>
                (Row: compared[turn.Row], Partners: Array.ConvertAll(turn.Partners, at => compared[at]))
            );
        var inner = _work.Inner;
        var links = _work.Map(order.Count, "Finding shared blocks", turn =>
            Links(order[turn].Row, order[turn].Partners, inner)
        );
        foreach (var (link, run) in links.SelectMany(own => own).SelectMany(Contradictions).ToList())
        {
            Loosen(link.Partner, new Interval(run.First, run.FirstEnd));
            Loosen(link.Row, new Interval(run.Second, run.SecondEnd));
        }
        for (int turn = 0; turn < order.Count; turn++)
        {
            _work.ThrowIfStopped();
            _work.Progress("Joining shared blocks", (double)turn / order.Count);
            Add(order[turn].Row, links[turn]);
        }
        return Linear();
    }

    [MethodImpl(Jit.Hot)]
    private void Settle(IEnumerable<int> rows)
    {
        int[] nodeOf = Nones(_draftWidth);
        foreach (int row in rows)
        {
            _work.ThrowIfStopped();
            int[] columns = _columns[row];
            int[] nodes = _nodes[row] = Array.ConvertAll(columns, column => column == None ? None : nodeOf[column]);
            Commit(row);
            for (int residue = 0; residue < nodes.Length; residue++)
            {
                if (columns[residue] != None)
                {
                    nodeOf[columns[residue]] = nodes[residue];
                }
            }
        }
    }

    /// <summary>A row's alignments with its partners, the most alike first.</summary>
    private Link[] Links(int row, int[] partners, Work work)
    {
        // It keeps a short overlap from passing for the most alike.
        const float MadeUpMismatches = 10;
        Link With(int partner)
        {
            var pair = new LetterPair(_rows[partner], _rows[row], _code);
            var (matches, scores) = BlockAligner.Align(pair, work);
            matches = SharedTags.Without(pair, matches, _draftWidth);
            var (same, known) = pair.Count(matches);
            List<Run> sure = [.. matches.Where(run => pair.Nats(run, scores) * pair.Variety(run) >= CoreNats)];
            return new Link(row, partner, matches, sure, same / (known + MadeUpMismatches));
        }
        return [.. partners.Select(With).Where(link => link.Sure.Count > 0).OrderByDescending(link => link.Identity)];
    }

    /// <summary>Where a row ends, there is no gap beyond which a fringe might belong.</summary>
    private IEnumerable<Run> Cores(Link link) =>
        from run in link.Sure
        let fringe = Math.Min(_code.Residues(FringeNats), (run.Length - 1) / 2)
        let isFirst = run.First == 0 || run.Second == 0
        let isLast = run.FirstEnd == _rows[link.Partner].Length || run.SecondEnd == _rows[link.Row].Length
        select run.Trim(isFirst ? 0 : fringe, isLast ? 0 : fringe);

    /// <summary>The runs whose core the draft does not have.</summary>
    private IEnumerable<(Link, Run)> Contradictions(Link link) =>
        from both in link.Sure.Zip(Cores(link))
        let core = both.Second
        where
            !_columns[link.Partner]
                .AsSpan(core.First, core.Length)
                .SequenceEqual(_columns[link.Row].AsSpan(core.Second, core.Length))
        select (link, both.First);

    private void Add(int row, Link[] links)
    {
        int[] nodes = _nodes[row] = Nones(_rows[row].Length);
        TakeHeaviestCores(row, links);
        foreach (var link in links)
        {
            Offer(link, Cores(link));
        }

        OfferDraft(row);
        foreach (var link in links)
        {
            Offer(link, link.Matches);
        }
        Commit(row);
        var isProven = new bool[nodes.Length];
        foreach (var link in links)
        {
            link.Matches.ForEach(run => Mark(run, _nodes[link.Partner]));
        }

        void Mark(Run run, int[] theirs)
        {
            for (int residue = run.Second; residue < run.SecondEnd; residue++)
            {
                if (!isProven[residue] && nodes[residue] == theirs[residue - run.Diagonal])
                {
                    isProven[residue] = true;
                    CollectionsMarshal.AsSpan(_origins)[nodes[residue]].Proven++;
                }
            }
        }
    }

    /// <summary>Where partners disagree, as over the copies of a domain, the nodes' own residues decide.</summary>
    [MethodImpl(Jit.Hot)]
    private void TakeHeaviestCores(int row, Link[] links)
    {
        const int Identical = 1024;
        var places = new int[_graph.Count];
        int[] order = _graph.Order;
        for (int place = 0; place < order.Length; place++)
        {
            places[order[place]] = place;
        }
        int[][] proposals = Array.ConvertAll(links, link => Proposal(link, Cores(link)));
        var chain = new MatchChain(_rows[row].Length, order.Length);
        for (int residue = 0; residue < _rows[row].Length; residue++)
        {
            int last = None;
            foreach (int[] proposal in proposals)
            {
                if (proposal[residue] is not None and int node && node != last)
                {
                    int same = _letterCounts[(node * Kinds) + _rows[row][residue]];
                    chain.Add(residue, places[node], 1 + ((long)Identical * same / _origins[node].Residues));
                    last = node;
                }
            }
        }
        chain.Heaviest().ForEach(match => _nodes[row][match.Row] = order[match.Column]);
    }

    /// <summary>The node that some runs of a link give each residue.</summary>
    private int[] Proposal(Link link, IEnumerable<Run> runs)
    {
        int[] nodes = Nones(_rows[link.Row].Length);
        foreach (var run in runs)
        {
            _nodes[link.Partner].AsSpan(run.First, run.Length).CopyTo(nodes.AsSpan(run.Second));
        }
        return nodes;
    }

    [MethodImpl(Jit.Hot)]
    private void Commit(int row)
    {
        int[] nodes = _nodes[row];
        _graph.Add(nodes);
        _origins.AddRange(Enumerable.Repeat(new ColumnOrigin(None, 0, 0), _graph.Count - _origins.Count));
        _letterCounts.AddRange(Enumerable.Repeat(0, (_graph.Count * Kinds) - _letterCounts.Count));
        var origins = CollectionsMarshal.AsSpan(_origins);
        for (int residue = 0; residue < nodes.Length; residue++)
        {
            ref var origin = ref origins[nodes[residue]];
            origin.Column = origin.Column == None ? _columns[row][residue] : origin.Column;
            origin.Residues++;
            _letterCounts[(nodes[residue] * Kinds) + _rows[row][residue]]++;
        }
    }

    [MethodImpl(Jit.Hot)]
    private void Offer(Link link, IEnumerable<Run> runs)
    {
        int[] nodes = _nodes[link.Row];
        int[]? wanted = null;
        foreach (var run in runs)
        {
            for (int residue = run.Second; residue < run.SecondEnd; residue++)
            {
                if (nodes[residue] == None)
                {
                    wanted ??= Nones(_graph.Count);
                    wanted[_nodes[link.Partner][residue - run.Diagonal]] = residue;
                }
            }
        }
        if (wanted is not null)
        {
            _graph.Offer(nodes, wanted);
        }
    }

    private void OfferDraft(int row)
    {
        int[] residueIn = Nones(_draftWidth);
        for (int residue = 0; residue < _rows[row].Length; residue++)
        {
            if (_columns[row][residue] != None)
            {
                residueIn[_columns[row][residue]] = residue;
            }
        }
        _graph.Offer(
            _nodes[row],
            [.. _origins.Select(origin => origin.Column == None ? None : residueIn[origin.Column])]
        );
    }

    /// <summary>The graph's order, but with each row's own flanks beside the rest of it.</summary>
    private (Layout, ColumnOrigin[]) Linear()
    {
        var keys = new (int Place, int Side, int Row, int Residue)[_graph.Count];
        for (int place = 0; place < keys.Length; place++)
        {
            keys[_graph.Order[place]] = (place, 0, 0, 0);
        }
        for (int row = 0; row < _nodes.Length; row++)
        {
            int[] nodes = _nodes[row];
            int first = Array.FindIndex(nodes, node => _origins[node].Residues > 1);
            int last = Array.FindLastIndex(nodes, node => _origins[node].Residues > 1);
            for (int residue = 0; residue < nodes.Length && first >= 0; residue++)
            {
                if (residue < first || residue > last)
                {
                    int beside = nodes[Math.Clamp(residue, first, last)];
                    keys[nodes[residue]] = (keys[beside].Place, residue < first ? -1 : 1, row, residue);
                }
            }
        }
        int[] order = Numbers.Range(keys.Length);
        Array.Sort(keys, order);
        var columnOf = new int[order.Length];
        for (int column = 0; column < order.Length; column++)
        {
            columnOf[order[column]] = column;
        }
        return (
            Layout.FromColumns([.. _nodes.Select(own => Array.ConvertAll(own, node => columnOf[node]))], order.Length),
            Array.ConvertAll(order, node => _origins[node])
        );
    }

    /// <summary>
    /// The blocks of a row and an earlier one, which is the first side; and their runs that have cores.
    /// </summary>
    private sealed record Link(int Row, int Partner, List<Run> Matches, List<Run> Sure, float Identity);
}

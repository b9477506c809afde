using MsaTools.Comparison.Pairwise;

namespace MsaTools.Aligners.Heuristic.Joining.ByScore;

/// <summary>
/// YAMA's join of two alignments: the best sum of pairs under quasi-natural gaps, in linear space (Chao, Hardison and
/// Miller).
/// </summary>
/// <remarks>
/// Such a gap's cost depends only on a column and the one before. So a state is a cell and the kind of the last column:
///   best(i, j, state) = min over the previous state of best(cell before, previous) + cost(previous, state, i, j)
/// The cost covers all pairs of rows, also those within one side, whose gaps a new column may break in two.
///
/// Patterns add a state for each column of a block. Costs are scaled by more than there can be blocks, and a block's
/// last column takes off 1, so blocks only break ties.
///
/// The path comes by Hirschberg's halving: a sweep carries along where each path left the middle row, and the two
/// halves are then solved apart. O(cells in the band) time, and O(columns) space.
/// </remarks>
internal sealed class ExactJoin
{
    /// <summary>So many cells take about a minute.</summary>
    private const double MostCells = 5e8;
    private const long Unreached = long.MaxValue / 2;

    private readonly Side _first;
    private readonly Side _second;
    private readonly CostTable _costs;
    private readonly Band _band;
    private readonly Work _work;
    private readonly long _scale;
    private readonly State[] _states;

    public ExactJoin(Side first, Side second, CostTable costs, JoinConstraints? constraints, Work work)
    {
        _first = first;
        _second = second;
        _costs = costs;
        _work = work;
        _band = Band.Around(first.Profile.Width, second.Profile.Width, constraints?.Margin ?? int.MaxValue);
        List<State> states = [new(true, true), new(true, false), new(false, true)];
        foreach (var (length, inFirst, inSecond) in constraints?.Blocks(first.Profile, second.Profile) ?? [])
        {
            HashSet<int> firstStarts = [.. inFirst];
            HashSet<int> secondStarts = [.. inSecond];
            states.AddRange(
                Enumerable
                    .Range(1, length)
                    .Select(step => new State(true, true, new Block(step, length, firstStarts, secondStarts)))
            );
        }
        _states = [.. states];
        _scale = states.Exists(state => state.Block is not null) ? _band.Rows + 1L : 1;
        RequireReach();
    }

    /// <summary>How many rows the tables of a sweep may have before it is halved.</summary>
    public int MostRowsTraced { get; init; } = 32;

    public Layout Align()
    {
        var path = new PathBuilder(_band.Rows, _band.Columns);
        Trace(new Node(0, 0, 0), new Node(_band.Rows, _band.Columns, Node.AnyState), path);
        return path.ToLayout();
    }

    private void RequireReach()
    {
        double rows = _first.Profile.Weight + _second.Profile.Weight;
        double largest = rows * rows * _costs.LargestStep * (_band.Rows + _band.Columns) * _scale;
        if ((double)_band.Rows * _band.Width > MostCells || largest > Unreached / 2)
        {
            throw new MsaException(
                MsaError.InvalidArgument,
                $"An exact join of {_band.Rows} and {_band.Columns} columns in {rows.Text()} rows is out of "
                    + "reach. Narrow it with -Band, or leave out -Exact."
            );
        }
    }

    /// <summary>Adds the best path between two nodes, from its end backwards.</summary>
    private void Trace(Node from, Node to, PathBuilder path)
    {
        int count = _states.Length;
        int Place(int j, int state) => ((j - from.J) * count) + state;
        if (to.I - from.I <= MostRowsTraced)
        {
            var origins = new int[to.I - from.I + 1][];
            for (
                int state = Sweep(from, to, (i, row) => origins[i - from.I] = [.. row]);
                (path.I, path.J) != (from.I, from.J);

            )
            {
                var (takesFirst, takesSecond, _) = _states[state];
                state = origins[path.I - from.I][Place(path.J, state)];
                Action<int> step =
                    takesFirst && takesSecond ? path.Diagonal
                    : takesFirst ? path.Up
                    : path.Left;
                step(1);
            }
            return;
        }

        // For each node of the latest two rows, the place at which its path left the middle row.
        int middle = (from.I + to.I) / 2;
        int[] exits = Numbers.Range(Place(to.J + 1, 0));
        var above = new int[exits.Length];
        int last = Sweep(from, to, [MethodImpl(Jit.Hot)] (i, origins) =>
        {
            if (i <= middle)
            {
                return;
            }
            (above, exits) = (exits, above);
            for (int j = Math.Max(from.J, _band.First(i)); j <= Math.Min(to.J, _band.Last(i)); j++)
            {
                for (int state = 0; state < count; state++)
                {
                    int before = Place(_states[state].TakesSecond ? j - 1 : j, origins[Place(j, state)]);
                    exits[Place(j, state)] = before < 0 ? 0 : (_states[state].TakesFirst ? above : exits)[before];
                }
            }
        });
        var (column, exitState) = Math.DivRem(exits[Place(to.J, last)], count);
        var crossing = new Node(middle, from.J + column, exitState);
        Trace(crossing, to with { State = last }, path);
        Trace(from, crossing, path);
    }

    /// <summary>
    /// Computes the rows from one node to another, passing on each with the previous state of every node. Returns the
    /// best last state.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    private int Sweep(Node from, Node to, Action<int, int[]> finished)
    {
        // One cell to spare on the left stays unreached.
        int count = _states.Length;
        long[] row = [.. Enumerable.Repeat(Unreached, (to.J - from.J + 2) * count)];
        long[] above = [.. row];
        var origins = new int[row.Length - count];
        var against = new long[_costs.Size];
        for (int i = from.I; i <= to.I; i++)
        {
            _work.ThrowIfStopped();
            (above, row) = (row, above);
            Tabulate(i, against);
            int first = Math.Max(from.J, _band.First(i));
            row.AsSpan((first - from.J) * count, count).Fill(Unreached);
            for (int j = first; j <= Math.Min(to.J, _band.Last(i)); j++)
            {
                int cell = (j - from.J + 1) * count;
                for (int state = 0; state < count; state++)
                {
                    var (takesFirst, takesSecond, _) = _states[state];
                    var before = (takesFirst ? above : row).AsSpan(takesSecond ? cell - count : cell, count);
                    (row[cell + state], origins[cell - count + state]) = Enter(i, j, state, before, against);
                }
                if ((i, j) == (from.I, from.J))
                {
                    row[cell + from.State] = 0;
                }
            }
            finished(i, origins);
        }
        return to.State != Node.AnyState
            ? to.State
            : Numbers
                .Range(count)
                .Where(state => _states[state].IsFree)
                .MinBy(state => row[row.Length - count + state]);
    }

    /// <summary>The best way into a node, from the states of the cell before.</summary>
    [MethodImpl(Jit.Hot)]
    private (long Cost, int Previous) Enter(int i, int j, int state, ReadOnlySpan<long> before, long[] against)
    {
        var (takesFirst, takesSecond, block) = _states[state];
        (long Cost, int Previous) best = (Unreached, 0);
        if (block is { Step: 1 } && !(block.FirstStarts.Contains(i - 1) && block.SecondStarts.Contains(j - 1)))
        {
            return best;
        }
        for (int previous = 0; previous < before.Length; previous++)
        {
            bool mayPrecede = block is { Step: > 1 } ? previous == state - 1 : _states[previous].IsFree;
            if (!mayPrecede || before[previous] == Unreached)
            {
                continue;
            }
            ref readonly var one = ref _first.Gaps.At(i, takesFirst, _states[previous].TakesFirst);
            ref readonly var other = ref _second.Gaps.At(j, takesSecond, _states[previous].TakesSecond);
            long gaps = one.Against(other) + other.Against(one) + one.Against(one) + other.Against(other);
            long cost = before[previous] + (gaps * _scale);
            best = cost < best.Cost ? (cost, previous) : best;
        }
        if (best.Cost == Unreached || !takesFirst || !takesSecond)
        {
            return best;
        }
        long substitutions = 0;
        foreach (var (symbol, rows) in _second.Profile[j - 1])
        {
            substitutions += against[symbol] * (long)rows;
        }
        return (best.Cost + (substitutions * _scale) - (block is { IsLast: true } ? 1 : 0), best.Previous);
    }

    /// <summary>The cost of the first side's column i against each symbol.</summary>
    [MethodImpl(Jit.Hot)]
    private void Tabulate(int i, long[] against)
    {
        Array.Clear(against);
        foreach (var (symbol, rows) in i == 0 ? [] : _first.Profile[i - 1])
        {
            for (int other = 0; other < against.Length; other++)
            {
                against[other] += _costs[symbol, other] * (long)rows;
            }
        }
    }

    /// <summary>An alignment's counts of symbols and of gaps. No column may be all gaps.</summary>
    internal sealed record Side(Profile Profile, GapCountTable Gaps)
    {
        public static Side Of(AlignedGroup group, EncodedSet set, Work work) =>
            new(
                new Part(group.Rows, ResidueColumns.Of(group.Layout)).Profile(set),
                new GapCountTable(group.Layout, set.Costs, work)
            );
    }

    /// <summary>Which sides give a column, and whether that is within a pattern's block.</summary>
    private readonly record struct State(bool TakesFirst, bool TakesSecond, Block? Block = null)
    {
        /// <summary>Whether anything may follow, as no block is left unfinished.</summary>
        public bool IsFree => Block is null || Block.IsLast;
    }

    /// <summary>
    /// A column of a block, counted from 1, and the columns of each side from which all rows match the pattern.
    /// </summary>
    private sealed record Block(int Step, int Length, HashSet<int> FirstStarts, HashSet<int> SecondStarts)
    {
        public bool IsLast => Step == Length;
    }

    private readonly record struct Node(int I, int J, int State)
    {
        public const int AnyState = -1;
    }
}

using MsaTools.Aligners.Heuristic.Joining.ByProbability;
using MsaTools.Foundation.Simd;

namespace MsaTools.Tuning;

/// <summary>
/// How often the paths through two sides use each weight of the pair model: the slope of their log total.
/// </summary>
/// <remarks>
/// The forward pass is <see cref="HmmSweep"/>'s recurrence in doubles, and the backward pass is its derivative.
/// </remarks>
internal sealed class PathCounts
{
    /// <summary>Rarer matches are left out of the slope.</summary>
    private const double Rare = 1e-3;

    private HmmSide _first;
    private HmmSide _second;
    private float[] _odds = [];
    private Cell[] _cells = [];

    /// <summary>Takes the sides that the following calls work on.</summary>
    public unsafe void Load(HmmSide first, HmmSide second)
    {
        _first = first;
        _second = second;
        int size = (first.Length + 1) * (second.Length + 1);
        if (_cells.Length < size)
        {
            _cells = new Cell[size];
            _odds = new float[size];
        }
        var striped = second.Striped;
        Floats* room = stackalloc Floats[striped.Steps];
        fixed (Floats* table = striped.Odds)
        {
            for (int i = 0; i < first.Length; i++)
            {
                var row = (float*)MatchOdds.Row(first, i, striped, table, room);
                for (int j = 0, step = 0, lane = 0; j < second.Length; j++)
                {
                    _odds[(i * second.Length) + j] = row[(step * Floats.Count) + lane];
                    (step, lane) = step + 1 == striped.Steps ? (0, lane + 1) : (step + 1, lane);
                }
            }
        }
    }

    /// <summary>
    /// Adds the slope of the log total of all paths through some matches, times a factor, to the gradients of both
    /// sides' outputs.
    /// </summary>
    /// <returns>The log total. If it is not finite, nothing was added.</returns>
    public double Add(
        (int First, int Second)[] matches,
        float factor,
        ContextReading firstSlope,
        ContextReading secondSlope
    )
    {
        var rules = new Rules(_first, _second, matches);
        double total = Forward(rules);
        if (total > 0 && double.IsFinite(total))
        {
            Backward(rules, total, factor, firstSlope, secondSlope);
        }
        return Math.Log(total);
    }

    [System.Runtime.CompilerServices.MethodImpl(Jit.Hot)]
    private double Forward(Rules rules)
    {
        int width = _second.Length;
        double cross = Math.Exp(-_first.Model.Parameters.Cross);
        double total = 0;
        var above = new (double Out, double ShortX, double LongX)[width + 1];
        for (int i = 0; i < _first.Length; i++)
        {
            var row = rules.Rows[i];
            var (from, to, only) = rules.Spans[i];
            double diagonal = from > 0 ? above[from - 1].Out : 0;
            double shortY = 0;
            double longY = 0;
            for (int j = from; j <= to; j++)
            {
                ref var column = ref rules.Columns[j];
                ref var cell = ref _cells[(i * width) + j];
                ref var kept = ref above[j];
                double odds = rules.Allows(only, j) ? _odds[(i * width) + j] : 0;
                double match = cell.Match = (diagonal + ((double)row.Before * column.Before)) * odds;
                cell.ShortX = kept.ShortX * row.ShortExtend;
                cell.LongX = kept.LongX * row.LongExtend;
                cell.ShortY = shortY * column.ShortExtend;
                cell.LongY = longY * column.LongExtend;
                double closedX = cell.LongX * row.LongClose;
                diagonal = kept.Out;
                kept.Out =
                    match
                    + closedX
                    + (cell.ShortX * row.ShortClose)
                    + (cell.ShortY * column.ShortClose)
                    + (cell.LongY * column.LongClose);
                kept.ShortX = cell.ShortX + (match * row.ShortOpen * column.Opposite);
                kept.LongX = cell.LongX + (match * row.LongOpen);
                shortY = cell.ShortY + (match * column.ShortOpen * row.Opposite);
                longY = cell.LongY + ((match + (closedX * cross)) * column.LongOpen);
                total += match * row.After * column.After;
            }
        }
        return total;
    }

    /// <summary>Each "by" is the total's derivative by that value of the forward pass, over the total.</summary>
    [System.Runtime.CompilerServices.MethodImpl(Jit.Hot)]
    private void Backward(
        Rules rules,
        double total,
        float factor,
        ContextReading firstSlope,
        ContextReading secondSlope
    )
    {
        int width = _second.Length;
        double cross = Math.Exp(-_first.Model.Parameters.Cross);
        var below = new (double In, double ShortX, double LongX)[width + 1];
        var rowUses = new GapWeights<double>[_first.Length];
        var columnUses = new GapWeights<double>[width];
        for (int i = _first.Length - 1; i >= 0; i--)
        {
            var row = rules.Rows[i];
            var (from, to, only) = rules.Spans[i];
            ref var rowUse = ref rowUses[i];
            double byOut = i + 1 < _first.Length && rules.Spans[i + 1].Only == to + 1 ? below[to + 1].In : 0;
            double byShortY = 0;
            double byLongY = 0;
            double ending = row.After / total;
            for (int j = to; j >= from; j--)
            {
                ref var column = ref rules.Columns[j];
                ref var columnUse = ref columnUses[j];
                ref var cell = ref _cells[(i * width) + j];
                ref var kept = ref below[j];
                double openShortX = kept.ShortX * row.ShortOpen * column.Opposite;
                double openLongX = kept.LongX * row.LongOpen;
                double openShortY = byShortY * column.ShortOpen * row.Opposite;
                double openLongY = byLongY * column.LongOpen;
                double byMatch = byOut + openShortX + openLongX + openShortY + openLongY + (ending * column.After);
                double closeShortX = byOut * row.ShortClose;
                double closeLongX = (byOut + (openLongY * cross)) * row.LongClose;
                double closeShortY = byOut * column.ShortClose;
                double closeLongY = byOut * column.LongClose;

                rowUse.ShortOpen += cell.Match * openShortX;
                columnUse.Opposite += cell.Match * openShortX;
                rowUse.LongOpen += cell.Match * openLongX;
                columnUse.ShortOpen += cell.Match * openShortY;
                rowUse.Opposite += cell.Match * openShortY;
                columnUse.LongOpen += (cell.Match + (cell.LongX * row.LongClose * cross)) * openLongY;
                rowUse.ShortClose += cell.ShortX * closeShortX;
                rowUse.LongClose += cell.LongX * closeLongX;
                columnUse.ShortClose += cell.ShortY * closeShortY;
                columnUse.LongClose += cell.LongY * closeLongY;
                rowUse.ShortExtend += cell.ShortX * (kept.ShortX + closeShortX);
                rowUse.LongExtend += cell.LongX * (kept.LongX + closeLongX);
                columnUse.ShortExtend += cell.ShortY * (byShortY + closeShortY);
                columnUse.LongExtend += cell.LongY * (byLongY + closeLongY);
                if (cell.Match * byMatch > Rare)
                {
                    AddMatch(i, j, (float)(cell.Match * byMatch) * factor, firstSlope, secondSlope);
                }

                byShortY = (byShortY + closeShortY) * column.ShortExtend;
                byLongY = (byLongY + closeLongY) * column.LongExtend;
                byOut = kept.In;
                kept.In = rules.Allows(only, j) ? byMatch * _odds[(i * width) + j] : 0;
                kept.ShortX = (kept.ShortX + closeShortX) * row.ShortExtend;
                kept.LongX = (kept.LongX + closeLongX) * row.LongExtend;
            }
        }
        AddGaps(_first, rowUses, factor, firstSlope);
        AddGaps(_second, columnUses, factor, secondSlope);
    }

    private static void AddGaps(HmmSide side, GapWeights<double>[] uses, float factor, ContextReading slope)
    {
        for (int position = 0; position < uses.Length; position++)
        {
            ref var shifts = ref slope.Shifts(position);
            var use = uses[position];
            var previous = position > 0 ? uses[position - 1] : default;
            shifts.ShortStart += factor * (float)previous.ShortOpen;
            shifts.LongStart += factor * (float)previous.LongOpen;
            shifts.ShortEnd += factor * (float)use.ShortClose;
            shifts.LongEnd += factor * (float)use.LongClose;
            shifts.Opposite += factor * (float)use.Opposite;
            shifts.ShortExtend -= factor * (float)use.ShortExtend * MathF.Log(side.Forward[position].ShortExtend);
            shifts.LongExtend -= factor * (float)use.LongExtend * MathF.Log(side.Forward[position].LongExtend);
        }
    }

    [System.Runtime.CompilerServices.MethodImpl(Jit.Hot)]
    private void AddMatch(int i, int j, float share, ContextReading firstSlope, ContextReading secondSlope)
    {
        firstSlope.Shifts(i).Match += share;
        secondSlope.Shifts(j).Match += share;
        var first = _first.Context.TraitsOf(i);
        var second = _second.Context.TraitsOf(j);
        var byFirst = firstSlope.TraitsOf(i);
        var bySecond = secondSlope.TraitsOf(j);
        for (int trait = 0; trait < ContextReading.Traits; trait++)
        {
            byFirst[trait] += share * ContextReading.Sign(trait) * second[trait];
            bySecond[trait] += share * ContextReading.Sign(trait) * first[trait];
        }
    }

    private record struct Cell(double Match, double ShortX, double LongX, double ShortY, double LongY);

    /// <summary>
    /// The weights with which no path can miss one of some matches, and the columns that each row then needs.
    /// </summary>
    private sealed class Rules
    {
        private readonly bool[] _isTaken;

        public Rules(HmmSide first, HmmSide second, (int First, int Second)[] matches)
        {
            Rows = Forbid(first, [.. matches.Select(match => match.First)]);
            Columns = Forbid(second, [.. matches.Select(match => match.Second)]);
            _isTaken = new bool[second.Length];
            Array.ForEach(matches, match => _isTaken[match.Second] = true);
            Spans = new (int, int, int)[first.Length];
            for (int i = 0, next = 0; i < first.Length; i++)
            {
                int only = next < matches.Length && matches[next].First == i ? matches[next++].Second : -1;
                int from = next > 0 ? matches[next - 1].Second : 0;
                int to = next < matches.Length ? matches[next].Second - 1 : second.Length - 1;
                Spans[i] = (from, to, only);
            }
        }

        public GapWeights<float>[] Rows { get; }
        public GapWeights<float>[] Columns { get; }

        /// <summary>For each row its first and last column, and the one that it must match, or −1.</summary>
        public (int From, int To, int Only)[] Spans { get; }

        public bool Allows(int only, int column) => only < 0 ? !_isTaken[column] : only == column;

        private static GapWeights<float>[] Forbid(HmmSide side, int[] matched)
        {
            GapWeights<float>[] passages = [.. side.Forward];
            foreach (int position in matched)
            {
                passages[position].ShortExtend = passages[position].LongExtend = 0;
            }
            for (int position = 0; position < passages.Length && matched.Length > 0; position++)
            {
                passages[position].Before *= position <= matched[0] ? 1 : 0;
                passages[position].After *= position >= matched[^1] ? 1 : 0;
            }
            return passages;
        }
    }
}

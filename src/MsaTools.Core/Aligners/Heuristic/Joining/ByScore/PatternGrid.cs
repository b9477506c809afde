using MsaTools.Comparison.Pairwise;

namespace MsaTools.Aligners.Heuristic.Joining.ByScore;

/// <summary>
/// YAMA's tie-break: among the cheapest paths, one with most conserved blocks that match a pattern and do not overlap.
/// </summary>
/// <remarks>
/// Costs are multiplied by more than there can be blocks, and a block takes off 1. A block is an edge along several
/// diagonal steps. Seeing each finished row, the grid folds that edge into the cost of the block's last match.
/// </remarks>
internal sealed unsafe class PatternGrid : GridCosts<long>
{
    private const double BytesPerBlock = 100;

    private readonly GridCosts<int> _plain;
    private readonly Band _band;
    private readonly long _scale;
    private readonly long* _row;
    private readonly (int Length, bool[] InFirst, int[] InSecond)[] _patterns;

    /// <summary>By the row in which a block ends, the cost of the best path through it.</summary>
    private readonly Dictionary<int, Dictionary<(int Column, int Length), long>> _arrivals = [];

    /// <summary>
    /// By row and column, the match cost that stands for a whole block, where that beats the plain match.
    /// </summary>
    private readonly Dictionary<int, Dictionary<int, (long Cost, int Length)>> _shortcuts = [];

    /// <param name="plain">The costs that come first.</param>
    /// <param name="band">Where the path must stay.</param>
    /// <param name="patterns">
    /// For each pattern its length, and the slots of either side at which a conserved block of it starts.
    /// </param>
    public PatternGrid(
        GridCosts<int> plain,
        Band band,
        IEnumerable<(int Length, int[] InFirst, int[] InSecond)> patterns
    )
        : base(plain.Rows, plain.Columns)
    {
        _plain = plain;
        _band = band;
        _scale = Math.Min(Rows, Columns) + 1L;
        _row = Memory.Filled(Columns + 1 + Padding, 0L);
        _patterns =
        [
            .. patterns.Select(pattern =>
            {
                Limits.RequireMemory(
                    BytesPerBlock * pattern.InFirst.Length * pattern.InSecond.Length * band.Width / (Columns + 1),
                    "Trying every place of the pattern",
                    "Use a longer pattern, or -Band."
                );
                var starts = new bool[Rows + 1];
                Array.ForEach(pattern.InFirst, slot => starts[slot] = true);
                return (pattern.Length, starts, pattern.InSecond);
            }),
        ];
    }

    [MethodImpl(Jit.Hot)]
    public override long* Matches(int i, int first, int last)
    {
        int* plain = _plain.Matches(i, first, last);
        for (int j = first; j <= last; j++)
        {
            _row[j] = plain[j] * _scale;
        }
        if (_shortcuts.TryGetValue(i, out var shortcuts))
        {
            foreach (var (j, shortcut) in shortcuts)
            {
                _row[j] = shortcut.Cost;
            }
        }
        return _row;
    }

    public override void Observe(int i, long* costs)
    {
        foreach (var (length, _, inSecond) in _patterns.Where(pattern => pattern.InFirst[i]))
        {
            var arrivals = _arrivals.GetValueOrDefault(i + length) ?? (_arrivals[i + length] = []);
            foreach (int j in inSecond.Where(j => j >= _band.First(i) && j <= _band.Last(i)))
            {
                arrivals[(j + length, length)] =
                    costs[j] - 1 + Enumerable.Range(1, length).Sum(step => Plain(i + step, j + step));
            }
        }
        if (_arrivals.Remove(i + 1, out var due) && _shortcuts.TryAdd(i + 1, []))
        {
            foreach (var ((j, length), cost) in due)
            {
                if (cost - costs[j - 1] < _shortcuts[i + 1].GetValueOrDefault(j, (Cost: Plain(i + 1, j), 1)).Cost)
                {
                    _shortcuts[i + 1][j] = (cost - costs[j - 1], length);
                }
            }
        }
    }

    public override int MatchLength(int i, int j) =>
        _shortcuts.TryGetValue(i, out var row) && row.TryGetValue(j, out var shortcut) ? shortcut.Length : 1;

    public override GapCost<long> FirstAgainstGap(int i, bool atEnd) => Scaled(_plain.FirstAgainstGap(i, atEnd));

    public override GapCost<long> SecondAgainstGap(int j, bool atEnd) => Scaled(_plain.SecondAgainstGap(j, atEnd));

    private long Plain(int i, int j) => _plain.Matches(i, j, j)[j] * _scale;

    private GapCost<long> Scaled(GapCost<int> gap) => new(gap.Open * _scale, gap.Extend * _scale, gap.Close * _scale);
}

namespace MsaTools.Aligners.Certified.Relaxation;

/// <summary>How widely each pair's shortest path is smoothed, from epoch to epoch.</summary>
/// <remarks>
/// A wide smoothing lets the multipliers move fast, and a narrow one leads them to the best bound. The temperature is
/// a width times its pair's weight, so that a heavy pair blurs the bound no more than a light one. At the end of a
/// cooling it rises again, to fall more slowly.
/// </remarks>
internal sealed class Annealing
{
    /// <summary>
    /// In typical costs of a column: any pair's greatest width, and the lightest pair's first and last.
    /// </summary>
    private const double Widest = 0.25;
    private const double FirstWidth = 0.05;
    private const double Narrowest = 0.002;

    /// <summary>The share of the temperature that an epoch of the first cooling takes away.</summary>
    private const double FirstCooling = 0.15;

    private readonly RowPair[] _pairs;
    private readonly double _typicalCost;
    private readonly double _lightest;
    private double _temperature = double.PositiveInfinity;

    public Annealing(RowPair[] pairs)
    {
        _pairs = pairs;
        _typicalCost = pairs.Average(pair => pair.Costs.Typical);
        _lightest = pairs.Select(pair => pair.Weight).Where(weight => weight > 0).DefaultIfEmpty(1).Min();
    }

    /// <summary>How many coolings have come to their end.</summary>
    public int Coolings { get; private set; }

    public double[] Widths =>
        Array.ConvertAll(_pairs, pair => Math.Min(Widest * _typicalCost, _temperature / Math.Max(1, pair.Weight)));

    /// <summary>
    /// Goes on to the next epoch. A cooling starts the warmer, the greater a pair's share of the gap.
    /// </summary>
    public void Cool(double gap)
    {
        _temperature *= 1 - Math.ScaleB(FirstCooling, -Coolings);
        bool hasEnded = _temperature < Narrowest * _typicalCost * _lightest;
        if (hasEnded || double.IsInfinity(_temperature))
        {
            Coolings += hasEnded ? 1 : 0;
            double heaviest = FirstWidth * _typicalCost * _pairs.Max(pair => pair.Weight);
            double lightest = FirstWidth * _typicalCost * _lightest;
            _temperature = Math.Max(lightest, Math.Min(heaviest, Widest * gap / _pairs.Length)) / (1 + Coolings);
        }
    }
}

namespace MsaTools.Text.Templates;

/// <summary>Tests whether a kind's count in a log differs from its count in the baseline by more than chance.</summary>
/// <remarks>
/// Two Poisson counts are binomial given their sum (Przyborowski and Wilenski, 1940), and Chernoff's bound limits the
/// tail. The logs' sizes are compared by the median of the kinds' ratios, as in DESeq (Anders and Huber, 2010), so that
/// one flood neither hides itself nor makes the rest look rare.
/// </remarks>
internal sealed class CountShift
{
    /// <summary>The chance that any steady kind of a log is reported, if lines come independently.</summary>
    private const double FalseAlarms = 0.001;

    /// <summary>Real logs vary more than Poisson counts do, so a surge must be at least this large too.</summary>
    private const double LeastFactor = 3;

    /// <summary>The ratios of rarer kinds are mostly chance.</summary>
    private const int Common = 10;

    private readonly double _enough;

    /// <summary>How many lines are expected for each line of the baseline: at least, and typically.</summary>
    private readonly double _least;
    private readonly double _typical;

    /// <param name="now">The count in the log of each kind of the baseline.</param>
    /// <param name="before">Its count there.</param>
    public CountShift(double[] now, double[] before)
    {
        double whole = now.Sum() / before.Sum();
        double[] ratios =
        [
            .. Numbers
                .Range(now.Length)
                .Where(kind => now[kind] > 0 && now[kind] + before[kind] >= Common)
                .Select(kind => now[kind] / before[kind]),
        ];
        Array.Sort(ratios);

        // Of two medians, that is taken which needs the logs to differ least in size.
        _typical =
            ratios.Length == 0 ? whole : Math.Clamp(1, ratios[(ratios.Length - 1) / 2], ratios[ratios.Length / 2]);
        _least = Math.Min(whole, _typical);
        _enough = PortableMath.Log(now.Length / FalseAlarms);
    }

    public TemplateStatus Of(long now, long before)
    {
        if (now == 0)
        {
            return before * PortableMath.Log(1 + _least) > _enough ? TemplateStatus.Gone : TemplateStatus.Known;
        }
        double share = _typical / (1 + _typical);
        double both = now + before;
        double surprise =
            (now * PortableMath.Log(now / (both * share))) + (before * PortableMath.Log(before / (both * (1 - share))));
        return now >= LeastFactor * _typical * before && surprise > _enough
            ? TemplateStatus.Surged
            : TemplateStatus.Known;
    }
}

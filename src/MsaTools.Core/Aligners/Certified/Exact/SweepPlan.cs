namespace MsaTools.Aligners.Certified.Exact;

/// <summary>
/// Chooses how far above the heuristic's bound each sweep reaches, so that it costs a few times the last.
/// </summary>
/// <remarks>Nodes grow about as a power of the reach. The power is measured from the last two sweeps.</remarks>
/// <param name="isCautious">Whether even the first sweep could be too much, as with many rows.</param>
internal sealed class SweepPlan(bool isCautious)
{
    private const double Growth = 5;
    private const double LeastPower = 3;
    private const double MostPower = 40;

    /// <summary>So few nodes take no time.</summary>
    private const long FewNodes = 20_000;

    /// <summary>If finishing costs no more than so many times the last sweep, nothing is tried in between.</summary>
    private const int FinalGrowth = 16;

    /// <summary>Estimates are trusted to within this factor.</summary>
    private const double Doubt = 4;

    private double _power = LeastPower;
    private double _reach;
    private long _nodes;

    /// <summary>
    /// The next reach, up to the whole; null if the whole is out of reach and the next sweep would be dear.
    /// </summary>
    public long? NextReach(long whole, long mostNodes)
    {
        if (_nodes == 0)
        {
            return isCautious ? 0 : whole / 4;
        }
        double toFinish = _nodes * QuickMath.Power((float)(whole / _reach), (float)_power);
        if (_nodes > FewNodes && toFinish > Doubt * mostNodes && Growth * _nodes > mostNodes / Doubt)
        {
            return null;
        }
        return toFinish < Math.Max(FewNodes, FinalGrowth * _nodes)
            ? whole
            : (long)(_reach * QuickMath.Power((float)Growth, (float)(1 / _power)));
    }

    public void Record(long reach, long nodes)
    {
        reach = Math.Max(1, reach);
        nodes = Math.Max(1, nodes);
        if (_nodes > 0 && QuickMath.Log(reach / _reach) is > 0 and var further)
        {
            _power = Math.Clamp(QuickMath.Log((double)nodes / _nodes) / further, LeastPower, MostPower);
        }
        _reach = reach;
        _nodes = nodes;
    }
}

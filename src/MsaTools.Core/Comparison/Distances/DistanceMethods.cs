namespace MsaTools.Comparison.Distances;

internal static class DistanceMethods
{
    /// <summary>Whether a method takes only the columns in which both rows have a known residue.</summary>
    public static bool ComparesKnownSites(this DistanceMethod method) => method >= DistanceMethod.Differences;
}

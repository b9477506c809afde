namespace MsaTools.Aligners.Heuristic.Codons;

/// <summary>What the planner knows of a family's reading frames.</summary>
/// <param name="Share">The share of the sample's bases that code.</param>
/// <param name="ReverseShare">The share of those that do so on the other strand.</param>
/// <param name="Code">NCBI's number of the genetic code that suits them best.</param>
internal sealed record CodingSummary(double Share, double ReverseShare, int Code)
{
    private const double StrayShare = 0.1;

    public bool IsOnOneStrand => ReverseShare is < StrayShare or > 1 - StrayShare;

    public override string ToString()
    {
        string strand =
            !IsOnOneStrand ? " on both strands"
            : ReverseShare > 0.5 ? " on the other strand"
            : "";
        return FormattableString.Invariant(
            $"the {Share:0%} of the bases that seem to code{strand}, under genetic code {Code}"
        );
    }
}

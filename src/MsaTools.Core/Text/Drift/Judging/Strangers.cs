using MsaTools.Text.Drift.Aligning;

namespace MsaTools.Text.Drift.Judging;

/// <summary>Finds the inputs that resemble no other, for which one row says more than a hundred.</summary>
internal static class Strangers
{
    /// <summary>Fewer findings are quickly read. Against a reference, the details are what was asked for.</summary>
    private const int LeastRows = 5;
    private const int LeastRowsWithReference = 20;
    private const double MostLines = 0.8;

    /// <summary>For each such input, its findings.</summary>
    public static Dictionary<int, List<Finding>> Among(Setting top, List<Finding> findings, int? reference)
    {
        int usualSize = reference is null
            ? top.Entries.Select(entry => entry.Node.Size).Order().ElementAt(top.Entries.Count / 2)
            : top.Entries[^1].Node.Size;
        var suspects = findings
            .Where(own =>
                own.Kind is DriftKind.Changed or DriftKind.Missing or DriftKind.Extra
                || own is { Kind: DriftKind.Split, IsWhole: true, Peers: 2 }
            )
            .GroupBy(finding => finding.Input)
            .Where(own =>
                own.Count() >= (reference is null ? LeastRows : LeastRowsWithReference)
                && 2 * own.Sum(Weight) > Math.Max(usualSize, top.Of(own.Key)!.Value.Node.Size)
            )
            .ToDictionary(own => own.Key, own => own.ToList());

        // Two that depart in the same way have drifted together, and their findings are wanted.
        var sharers = suspects
            .Values.SelectMany(own => own)
            .Where(own => own.Observed is not null)
            .CountEach(Departure);
        bool HasCompany(List<Finding> own) =>
            own.FindAll(finding => finding.Observed is not null) is var held
            && 2 * held.Count(finding => sharers[Departure(finding)] > 1) > held.Count;
        // One lost or added heading puts all lines in another section, though they are the same lines.
        IEnumerable<int> Lines(int input) =>
            top.Of(input)!.Value.Node.Descendants().Select(node => node.Id.Label).Distinct();
        bool IsRegrouped(int input, List<Finding> own) =>
            own.Find(finding => finding.Expected is not null)?.Expected!.Value.Input is int peer
            && Lines(input).Intersect(Lines(peer)).Count()
                >= MostLines * Math.Max(Lines(input).Count(), Lines(peer).Count());
        return suspects
            .Where(suspect => !HasCompany(suspect.Value) && !IsRegrouped(suspect.Key, suspect.Value))
            .ToDictionary();
    }

    private static int Weight(Finding finding) => finding.IsWhole ? finding.Model.Node.Size : 1;

    private static (Setting, int) Departure(Finding finding) => (finding.Setting, finding.Model.Node.Id.Label);
}

using MsaTools.Comparison.Seeds;

namespace MsaTools.Analysis.Auditing;

/// <summary>An alignment, and the evidence against stretches of its rows.</summary>
internal sealed record Audited(Alignment Alignment, List<SuspectRange> Suspects)
{
    /// <summary>How much a better alignment could gain, in nats.</summary>
    public double Weight => Suspects.Sum(suspect => (double)suspect.Nats);

    /// <summary>The rows in which it could.</summary>
    public IEnumerable<int> SuspectRows =>
        Suspects.Where(suspect => suspect.Nats > 0).Select(suspect => suspect.Row).Distinct();

    public static Audited Of(Alignment alignment, LetterCode code, Work work)
    {
        var batches = work.Aside(alignment.Count, () => RowBatch.Split(alignment));
        var inner = work.Inner;
        var suspects = work.Map(batches.Count, "Auditing", index =>
        {
            var batch = new RowBatch(alignment, batches[index], code);
            return (List<SuspectRange>)
                [
                    .. MissedMatches.Of(batch, inner),
                    .. NonHomologousSegments.Of(batch, inner),
                    .. HaplotypeSplit.Of(batch),
                ];
        });
        return new Audited(alignment, [.. suspects.SelectMany(own => own)]);
    }
}

namespace MsaTools.Binding;

/// <summary>Lets an object's inner objects cross into an SSH session.</summary>
/// <remarks>
/// Such a session ignores the depths in MsaTools.Types.ps1xml and turns inner objects into text, but it sends an
/// instance's own members whole. A member set is no property, so tables, CSV and JSON do not show it.
/// </remarks>
internal static class Parts
{
    /// <summary>The name under which every release has stored the digest of a certificate.</summary>
    public const string DigestName = "Seal";

    private const string SetName = "MsaToolsParts";

    /// <remarks>
    /// The rows are copied, or the serialiser would only point at the list that it has flattened. The plan goes as its
    /// route and then its reasons, since a list within it would be too deep.
    /// </remarks>
    public static PSObject Attach(Alignment alignment) =>
        Attach(
            alignment,
            ("Rows", alignment.Rows.ToArray()),
            ("Scoring", alignment.Scoring),
            ("PairScoring", alignment.PairScoring),
            ("Statistics", alignment.Statistics),
            ("Plan", alignment.Plan is { } plan ? plan.Reasons.Prepend(plan.Route.ToString()).ToArray() : null),
            ("Findings", alignment.Findings.ToArray()),
            ("Unsettled", alignment.Unsettled.ToArray()),
            ("Partitions", alignment.Partitions?.ToArray()),
            (DigestName, (alignment.Bound ?? alignment.Guarantee) is null ? null : new CertificateDigest(alignment))
        );

    public static PSObject Attach(DistanceMatrix matrix) => Attach(matrix, ("Scoring", matrix.Scoring));

    public static PSObject Attach(SequencePart part) => Attach(part, ("Sequences", part.Sequences.ToArray()));

    public static PSObject Attach(TreeAlignment result) =>
        Attach(
            result,
            ("Alignment", Attach(result.Alignment)),
            ("Ancestors", result.Ancestors.ToArray()),
            ("Tree", result.Tree)
        );

    /// <summary>An inner object of a deserialised one.</summary>
    public static object? Of(object? item, string name) =>
        (item as PSObject)?.Members[SetName] is PSMemberSet parts
            ? Properties.Unwrap(parts.Members[name]?.Value)
            : Properties.Value(item, name);

    private static PSObject Attach(object owner, params (string Name, object? Value)[] parts)
    {
        var wrapped = PSObject.AsPSObject(owner);
        if (wrapped.Members[SetName] is null)
        {
            wrapped.Members.Add(
                new PSMemberSet(SetName, parts.Select(part => new PSNoteProperty(part.Name, part.Value)))
            );
        }

        return wrapped;
    }
}

using MsaTools.Formats;

namespace MsaTools.Binding;

internal static class AlignmentArgument
{
    /// <summary>A parameter that takes one alignment: the object, a file, or gapped rows.</summary>
    public static Alignment From(object value, ScoringScheme? scheme, PSCmdlet cmdlet, Work work)
    {
        object?[] items = [.. Properties.Flatten(new[] { value })];
        if (items is [{ } only] && Revival.Alignment(only, work) is { } alignment)
        {
            return alignment;
        }
        if (items is [{ } path] && Properties.Unwrap(path) is string or FileInfo)
        {
            using var lines = Paths.Open(Paths.Resolve(cmdlet, (Properties.Unwrap(path) as FileInfo)?.FullName ?? Properties.AsText(path)), work);
            return SequenceFiles.Alignments(lines, null, scheme ?? ScoringScheme.UnitCost, work).First();
        }
        return LooseItems.Of(items).ToAlignment(scheme, work);
    }
}

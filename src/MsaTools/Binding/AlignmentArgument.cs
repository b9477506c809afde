namespace MsaTools.Binding;

internal static class AlignmentArgument
{
    /// <summary>A parameter that takes one alignment: the object, a file, or gapped rows.</summary>
    public static Alignment From(object value, ScoringScheme? scheme, PSCmdlet cmdlet, Work work)
    {
        object?[] items = [.. Properties.Flatten(new[] { value })];
        if (items is [{ } only] && Rehydration.Alignment(only, work) is { } alignment)
        {
            return alignment;
        }
        if (items is [var file] && Paths.Given(cmdlet, file) is { } path)
        {
            using var lines = Paths.Open(path, work);
            return Msa.AlignmentsIn(lines, null, scheme, work).First();
        }
        return Msa.AlignmentOf(LooseItems.Of(items), scheme, work);
    }
}

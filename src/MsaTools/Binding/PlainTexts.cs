namespace MsaTools.Binding;

/// <summary>Parameters that name texts to be taken by word or line.</summary>
internal static class PlainTexts
{
    /// <summary>A file, named by its path; else the text itself.</summary>
    public static Sequence One(object value, string name, PSCmdlet cmdlet, Work work)
    {
        if (Paths.Given(cmdlet, value) is { } path && (File.Exists(path) || Properties.Unwrap(value) is FileInfo))
        {
            using var lines = Paths.Open(path, work);
            return new Sequence(path, lines.WholeText());
        }
        return Properties.Unwrap(value) is string text ? new Sequence(name, text)
            : LooseItems.Of(value).Sequences(dropTypedGaps: false) is [var only]
                ? Msa.Tokenize([only], TextUnit.Character)[0]
            : throw new MsaException(
                MsaError.WrongSequenceCount,
                "One text or file is needed here. Join the lines of a text with -join.",
                value
            );
    }
}

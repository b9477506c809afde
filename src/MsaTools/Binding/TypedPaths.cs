namespace MsaTools.Binding;

/// <summary>Typed strings that may be the names of files.</summary>
internal static class TypedPaths
{
    /// <summary>
    /// Catches a file's name in the place of its content. A list of ordinary paths is still text to align.
    /// </summary>
    public static void RefuseFileNames(this LooseItems items, PSCmdlet cmdlet, bool anyEnding, Work work)
    {
        if (items.HasOwnNames)
        {
            return;
        }
        bool IsFile(Sequence text)
        {
            bool hasEnding = anyEnding || Msa.HasSequenceEnding(text.Residues);
            return (items.Count == 1 || hasEnding)
                && Paths.FileNamed(cmdlet, text.Residues, literal: !hasEnding) is not null;
        }
        if (items.Typed.All(IsFile))
        {
            string name = items.Typed.First().Residues;
            throw new MsaException(
                MsaError.PathGivenAsSequence,
                $"{Names.Quote(name)} is a file, and would be taken as text. To read it, use -Path {name}.",
                name
            );
        }
        if (
            items.Typed.All(text => Msa.HasSequenceEnding(text.Residues))
            && (items.Count == 1 || items.Typed.Any(IsFile))
        )
        {
            work.Warn(
                MsaWarning.PathAsText,
                MissingFile(items.Typed.First(text => !IsFile(text)).Residues, cmdlet) + " To read files, use -Path."
            );
        }
    }

    public static string MissingFile(string name, PSCmdlet cmdlet) =>
        $"{Names.Quote(name)} looks like a file's name, but there is no such file, so it is taken as "
        + $"text.{Paths.Suggestion(Paths.Given(cmdlet, name)!)}";
}

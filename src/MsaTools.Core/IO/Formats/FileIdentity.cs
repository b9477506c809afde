namespace MsaTools.IO.Formats;

/// <summary>One spelling for all the paths that lead to a file.</summary>
internal static class FileIdentity
{
    private const int MostLinks = 40;

    /// <summary>
    /// The path of a file that exists, past all links. It is in capitals wherever its folder ignores letter case.
    /// </summary>
    public static string Of(string path) => Of(path, MostLinks);

    private static string Of(string path, int links)
    {
        // On Windows this also spells out short names, and drops final dots and blanks.
        path = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        if (Path.GetDirectoryName(path) is not { } folder)
        {
            return path.ToUpperInvariant();
        }
        if (links > 0 && new FileInfo(path).LinkTarget is { } target)
        {
            return Of(Path.Combine(folder, target), links - 1);
        }
        string name = Path.GetFileName(path);
        return Path.Combine(Of(folder, links), IgnoresCase(folder, name) ? name.Normalize().ToUpperInvariant() : name);
    }

    /// <summary>A folder that minds case might have one other spelling of a name, but hardly all of them.</summary>
    private static bool IgnoresCase(string folder, string name)
    {
        string alternating = string.Concat(
            name.Select((letter, i) => i % 2 == 0 ? char.ToUpperInvariant(letter) : char.ToLowerInvariant(letter))
        );
        string[] spellings = [name.ToUpperInvariant(), name.ToLowerInvariant(), alternating];
        return Array.TrueForAll(spellings, spelling => Path.Exists(Path.Combine(folder, spelling)));
    }
}

using MsaTools.IO.Formats;

namespace MsaTools.Binding;

/// <summary>Resolves paths as PowerShell does: the current location, ~, drives and wildcards.</summary>
internal static class Paths
{
    public static string Resolve(PSCmdlet cmdlet, string path)
    {
        try
        {
            string resolved = cmdlet.SessionState.Path.GetUnresolvedProviderPathFromPSPath(
                path,
                out var provider,
                out _
            );
            return provider.Name == "FileSystem"
                ? resolved
                : throw new MsaException(MsaError.FileAccess, $"{path} is not in the file system.", path);
        }
        catch (Exception error)
            when (error is SessionStateException or ArgumentException or ProviderInvocationException)
        {
            throw new MsaException(MsaError.FileNotFound, $"{path} cannot be found: {error.Message}", path);
        }
    }

    /// <summary>
    /// The files that a path names. A file with exactly that name wins over a wildcard, so brackets in names work.
    /// </summary>
    public static List<string> Existing(PSCmdlet cmdlet, string path, bool literal, bool orFolders = false)
    {
        string exact = Resolve(cmdlet, path);
        if (
            literal
            || File.Exists(exact)
            || (!WildcardPattern.ContainsWildcardCharacters(path) && !path.Contains('`', StringComparison.Ordinal))
        )
        {
            return [exact];
        }
        try
        {
            var matches = cmdlet.GetResolvedProviderPathFromPSPath(path, out _);
            return matches.Where(File.Exists).ToList() is { Count: > 0 } files ? files
                : orFolders && matches.Count > 0 ? [.. matches]
                : throw NotFound(path);
        }
        catch (Exception error) when (error is SessionStateException or WildcardPatternException)
        {
            throw NotFound(path);
        }
    }

    public static string InModule(string name) =>
        Path.Combine(Path.GetDirectoryName(typeof(Paths).Assembly.Location)!, name);

    /// <summary>The file that some text names, if there is one.</summary>
    public static string? FileNamed(PSCmdlet cmdlet, string text, bool literal = true)
    {
        try
        {
            return text.Length is > 0 and < 1000 ? Existing(cmdlet, text, literal).Find(File.Exists) : null;
        }
        catch (MsaException)
        {
            return null;
        }
    }

    /// <summary>The folder that some text names, if there is one.</summary>
    public static string? FolderNamed(PSCmdlet cmdlet, string text)
    {
        try
        {
            return text.Length is > 0 and < 1000 && Resolve(cmdlet, text) is var path && Directory.Exists(path)
                ? path
                : null;
        }
        catch (MsaException)
        {
            return null;
        }
    }

    /// <summary>
    /// The full path in a parameter that takes a file among other things; null for anything that cannot be one.
    /// </summary>
    public static string? Given(PSCmdlet cmdlet, object? value) =>
        Properties.Unwrap(value) switch
        {
            FileInfo file => file.FullName,
            string text => FileNamed(cmdlet, text)
                ?? (
                    text.Length is > 0 and < 1000 && !text.Contains(':', StringComparison.Ordinal)
                        ? Resolve(cmdlet, text)
                        : text
                ),
            _ => OfRemoteFile(value),
        };

    /// <summary>The path of a file object, live or from another machine; null for anything else.</summary>
    public static string? OfFile(object? item) => (Properties.Unwrap(item) as FileInfo)?.FullName ?? OfRemoteFile(item);

    public static string? OfRemoteFile(object? item) =>
        Properties.WasA(item, "System.IO.FileInfo") ? Properties.Text(item, "FullName") : null;

    public static LineReader Open(string path, Work work) =>
        Directory.Exists(path)
            ? throw new MsaException(
                MsaError.FileAccess,
                $"{path} is a folder. Name a file, or use a wildcard such as *.fasta.",
                path
            )
        : File.Exists(path) ? LineReader.Open(path, work)
        : throw NotFound(path);

    /// <summary>A folder's listing may hold the draft of a file that is being written, even by this pipeline.</summary>
    public static bool PassesOver(string path, Work work)
    {
        bool isDraft = OutputFile.IsDraft(path);
        if (isDraft)
        {
            work.Note($"{path} is an unfinished output file, and is passed over.");
        }
        return isDraft;
    }

    /// <summary>A question that names a file beside this path with nearly its name; empty if there is none.</summary>
    public static string Suggestion(string path)
    {
        const int MostFiles = 10_000;
        string? folder = Path.GetDirectoryName(path);
        return Directory.Exists(folder)
            ? Spelling.Suggestion(
                Path.GetFileName(path),
                Directory
                    .EnumerateFiles(folder, "*", new EnumerationOptions())
                    .Take(MostFiles)
                    .Select(Path.GetFileName)!
            )
            : "";
    }

    private static MsaException NotFound(string path) =>
        new(
            MsaError.FileNotFound,
            $"There is no file {path}.{Suggestion(path)} Check the name and the current location.",
            path
        );
}

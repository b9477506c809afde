using System.IO.Enumeration;
using System.Security.Cryptography;
using MsaTools.Text.Drift.Judging;
using MsaTools.Text.Drift.Reading;

namespace MsaTools.Text.Drift;

/// <summary>Compares the files that have one relative path in several folders.</summary>
/// <param name="read">Gives a file's text.</param>
/// <param name="compare">Finds the drift among some inputs, against a reference if there is one.</param>
/// <param name="refuse">Told of each file that cannot be read.</param>
internal sealed class FolderDrift(
    Func<string, string> read,
    Func<IEnumerable<DriftInput>, DriftInput?, List<TextDrift>> compare,
    Action<Exception, string> refuse
)
{
    /// <summary>Relative paths. Hidden files count, and links to folders are not followed, as they may loop.</summary>
    public static SortedSet<string> FilesIn(string folder) =>
        new(
            new FileSystemEnumerable<string>(
                folder,
                (ref FileSystemEntry entry) => Path.GetRelativePath(folder, entry.ToFullPath()),
                new EnumerationOptions
                {
                    RecurseSubdirectories = true,
                    AttributesToSkip = 0,
                    IgnoreInaccessible = false,
                }
            )
            {
                ShouldIncludePredicate = (ref FileSystemEntry entry) => !entry.IsDirectory || IsLink(ref entry),
                ShouldRecursePredicate = (ref FileSystemEntry entry) =>
                    !IsLink(ref entry) && entry.FileName is not ".git",
            },
            OperatingSystem.IsWindows() ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal
        );

    /// <param name="folders">The folders to compare.</param>
    /// <param name="files">
    /// Loose files, each held to the reference's file whose path is the longest end of its own.
    /// </param>
    /// <param name="reference">The folder that is right, or null for the majority.</param>
    public List<TextDrift> Find(List<string> folders, List<string> files, string? reference)
    {
        var listings = folders.ConvertAll(FilesIn);
        var wanted = reference is null ? null : FilesIn(reference);
        var loose = files.ToLookup(file => Ends(file).FirstOrDefault(wanted!.Contains, Path.GetFileName(file)));
        var paths = new SortedSet<string>(wanted ?? [], (wanted ?? listings[0]).Comparer);
        paths.UnionWith(listings.SelectMany(listing => listing).Concat(loose.Select(same => same.Key)));
        var rows = new List<TextDrift>();
        foreach (string path in paths)
        {
            var sides = folders
                .Indexed()
                .ToLookup(own => listings[own.Index].Contains(path), own => Path.Join(own.Item, path));
            string[] holders = [.. sides[true], .. loose[path]];
            string[] lacking =
            [
                .. sides[false],
                .. files.Count > 0 && !loose.Contains(path) ? [path] : Array.Empty<string>(),
            ];
            int vote = wanted is null ? holders.Length - lacking.Length : (wanted.Contains(path) ? 1 : -1);
            int peers = holders.Length + lacking.Length;
            string[] odd = vote > 0 ? lacking : (vote < 0 ? holders : [.. holders, .. lacking]);
            rows.AddRange(
                odd.Select(file => new TextDrift(
                    file,
                    vote > 0 ? DriftKind.Missing : (vote < 0 ? DriftKind.Extra : DriftKind.Split)
                )
                {
                    Expected = vote > 0 ? $"(the file {path})" : null,
                    Observed = holders.Contains(file) ? $"(the file {path})" : null,
                    Score = Math.Round(Finding.Surprise(odd.Length, wanted is null ? peers : 2 * peers), 4),
                    Agree = vote == 0 ? holders.Length : peers - odd.Length,
                    Peers = peers,
                })
            );
            if (vote >= 0 && holders.Length > (wanted is null ? 1 : 0))
            {
                rows.AddRange(
                    Compare(wanted is null ? holders : [.. holders, Path.Join(reference, path)], wanted is not null)
                );
            }
        }
        return paths.Count > 0
            ? DriftRows.InOrder(rows)
            : throw new MsaException(MsaError.WrongSequenceCount, "The folders hold no files to compare.");
    }

    private static bool IsLink(ref FileSystemEntry entry) => entry.Attributes.HasFlag(FileAttributes.ReparsePoint);

    private static IEnumerable<string> Ends(string path) =>
        path.Indexed().Where(own => own.Item == Path.DirectorySeparatorChar).Select(own => path[(own.Index + 1)..]);

    private static string Checksum(string file)
    {
        if (
            new FileInfo(file) is { LinkTarget: { } target }
            && !File.Exists(Path.Combine(Path.GetDirectoryName(file)!, target))
        )
        {
            return $"(a link to {target})";
        }
        using var bytes = new FileStream(file, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        return $"(bytes with the SHA-256 {Convert.ToHexString(SHA256.HashData(bytes))})";
    }

    /// <summary>
    /// Files with the same bytes need no reading. Those that are no text are compared by their checksums.
    /// </summary>
    private List<TextDrift> Compare(string[] files, bool endsInReference)
    {
        List<TextDrift> Of(DriftInput[] inputs) =>
            compare(endsInReference ? inputs[..^1] : inputs, endsInReference ? inputs[^1] : null);
        try
        {
            string[] sums = Array.ConvertAll(files, Checksum);
            if (sums.Distinct().Count() == 1)
            {
                return [];
            }
            DriftInput[] inputs;
            try
            {
                inputs = Array.ConvertAll(files, file => new DriftInput(file) { Text = read(file) });
            }
            catch (MsaException)
            {
                inputs =
                [
                    .. files.Zip(sums, (file, sum) =>
                        new DriftInput(file) { Root = new ConfigNode(NodeKind.Text, sum) }
                    ),
                ];
            }
            return Of(inputs);
        }
        catch (Exception error) when (error is MsaException or IOException or UnauthorizedAccessException)
        {
            refuse(error, files[0]);
            return [DriftRows.Unlike(files[0], $"It was not compared. {error.Message}", files.Length)];
        }
    }
}

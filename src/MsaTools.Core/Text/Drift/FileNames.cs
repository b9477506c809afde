namespace MsaTools.Text.Drift;

/// <summary>What the names of some files say about their hosts.</summary>
internal static class FileNames
{
    /// <summary>
    /// Each name without the folders, the file's name and the endings that all have: web01 of web01/sshd_config.
    /// </summary>
    public static string[] Distinguishing(IReadOnlyList<string> names)
    {
        string[][] parts = [.. names.Select(name => name.Split('/', '\\', '.'))];
        var shared = parts
            .Skip(1)
            .Aggregate(parts[0].AsEnumerable(), (common, own) => common.Intersect(own).ToList())
            .ToHashSet();
        return [.. parts.Select(own => string.Join('.', own.Where(part => !shared.Contains(part))))];
    }

    /// <summary>A name without its numbers: web of web01.</summary>
    public static string Stem(string name) =>
        string.Concat(name.Where(symbol => !char.IsDigit(symbol))).Trim('-', '_', '.', ' ').ToLowerInvariant();
}

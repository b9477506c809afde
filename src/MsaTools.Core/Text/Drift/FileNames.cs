using System.Text.RegularExpressions;

namespace MsaTools.Text.Drift;

/// <summary>What the names of some files say about their hosts.</summary>
internal static partial class FileNames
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

    /// <summary>The words that would name a host in its own settings, the longest first.</summary>
    /// <param name="name">Its input's name.</param>
    /// <param name="shortName">The part of that which sets it apart.</param>
    public static string[] OfHost(string name, string shortName) =>
        [
            .. shortName
                .Split('.')
                .Append(shortName)
                .Where(part => (part.Length > 1 || part == name) && part.TrimStart('v', 'V').Any(char.IsLetter))
                .Concat(name.AsSpan().Count('.') == 3 && System.Net.IPAddress.TryParse(name, out _) ? [name] : [])
                .Distinct()
                .OrderByDescending(part => part.Length),
        ];

    /// <summary>A name without its numbers: web of web01, and leaf of leaf2a.</summary>
    public static string Stem(string name) => Numbering().Replace(name, "").Trim('-', '_', '.', ' ').ToLowerInvariant();

    [GeneratedRegex("[0-9]+([A-Za-z]$)?")]
    private static partial Regex Numbering();
}

using System.Text;
using MsaTools.Model.Tokens;

namespace MsaTools.Text.Drift;

/// <summary>Finds the values that are each host's own, such as its name, its address and a time stamp.</summary>
/// <remarks>A place holds such values if the files differ there as hosts do: nearly each has another.</remarks>
internal sealed class OwnValues
{
    private const string OwnName = "\0name";
    private const string OwnValue = "\0";

    /// <summary>From so many files on, values that nearly all differ are their own whatever they look like.</summary>
    private const int ManyFiles = 5;
    private const double NearlyAll = 0.75;

    /// <summary>A pair of hosts may share a value that is still their own.</summary>
    private const int MostSharers = 2;

    /// <summary>A word in more than one of so many files is no host's own.</summary>
    private const int FilesPerOwnWord = 20;

    private const int ShortestName = 3;
    private const int ShortestTimeStamp = 8;

    private static readonly WordSet HostKeys = new(
        "hostname host-name host_name sysname computername nodename myhostname"
    );

    /// <summary>Words of a key whose value tells one host from another.</summary>
    private static readonly WordSet IdentityKeys = new(
        "hostname sysname computername nodename myhostname servername id uuid guid serial address addr "
            + "ipaddr ip listenaddress mac hwaddr"
    );

    private readonly int _mostFiles;

    /// <summary>The names that each file's host goes by.</summary>
    private readonly string[][] _names;

    public OwnValues(IReadOnlyList<ConfigFile> files, string[] shortNames)
    {
        _mostFiles = Math.Max(1, files.Count / FilesPerOwnWord);
        _names =
        [
            .. files.Select(
                (file, number) =>
                    shortNames[number]
                        .Split('.')
                        .Concat(StatedNames(file.Root))
                        .Where(name => name.Length >= ShortestName)
                        .Distinct(StringComparer.OrdinalIgnoreCase)
                        .ToArray()
            ),
        ];
    }

    /// <summary>A word as it stands in a key, where one host's name or address must meet another's.</summary>
    public string InKey(ConfigWord word, int file) =>
        word.Files > _mostFiles ? word.Text
        : IsIdentifying(word) ? OwnValue
        : WithoutName(word, file);

    /// <summary>Numbers the statements of one setting, so that those which say the same have one number.</summary>
    public int[] Values(List<(int File, ConfigNode Node)> entries, int keyLength)
    {
        var first = entries[0].Node;
        if (
            entries.TrueForAll(entry =>
                ReferenceEquals(entry.Node.Statement, first.Statement) && entry.Node.Layout == first.Layout
            )
        )
        {
            return new int[entries.Count];
        }
        bool namesHost = first
            .Statement.Words.Take(keyLength + 1)
            .SkipLast(1)
            .Any(word => word.Text.Split('_', '-', '.').Any(part => IdentityKeys.Contains(part)));
        namesHost |= HostKeys.Contains(first.Statement.FirstWord);
        string[][] words =
        [
            .. entries.Select(entry =>
                entry.Node.Statement.Words.Select(word => WithoutName(word, entry.File)).ToArray()
            ),
        ];
        for (int place = 0; place < words.Max(own => own.Length); place++)
        {
            MaskIfOwn(entries, words, place, namesHost);
        }
        var numbers = new Dictionary<string, int>(StringComparer.Ordinal);
        int[] values = new int[entries.Count];
        for (int entry = 0; entry < values.Length; entry++)
        {
            // The case of a key is no drift, unless the layout counts too.
            string? layout = entries[entry].Node.Layout;
            var text = new StringBuilder(layout);
            foreach (var (word, place) in words[entry].Select((word, place) => (word, place)))
            {
                text.Append('\n').Append(place < keyLength && layout is null ? word.ToUpperInvariant() : word);
            }
            numbers.TryAdd(text.ToString(), numbers.Count);
            values[entry] = numbers[text.ToString()];
        }

        // Free text, such as a description, differs in no fixed place.
        return entries.Count >= ManyFiles && numbers.Count >= NearlyAll * entries.Count
            ? new int[entries.Count]
            : values;
    }

    private static IEnumerable<string> StatedNames(ConfigNode node) =>
        (node.Children ?? []).SelectMany(child =>
            child.Statement.Words is [var key, .., var value] && HostKeys.Contains(key.Text)
                ? [value.Text.Split('.')[0]]
                : StatedNames(child)
        );

    private static bool IsIdentifying(ConfigWord word) =>
        word.Kind is TokenKind.Address or TokenKind.HostName or TokenKind.Identifier or TokenKind.Time
        && word.Text is not ("0.0.0.0" or "127.0.0.1" or "::1");

    private static void MaskIfOwn(
        List<(int File, ConfigNode Node)> entries,
        string[][] words,
        int place,
        bool namesHost
    )
    {
        int[] holders = [.. Numbers.Range(words.Length).Where(entry => place < words[entry].Length)];
        var counts = holders.GroupBy(entry => words[entry][place]).ToDictionary(same => same.Key, same => same.Count());
        if (2 * counts.Count <= holders.Length || counts.Count == 1)
        {
            return;
        }
        ConfigWord WordOf(int entry) => entries[entry].Node.Statement.Words[place];
        bool Most(Func<ConfigWord, bool> holds) =>
            holders.Count(entry => holds(WordOf(entry))) >= NearlyAll * holders.Length;
        bool areTimes = Most(word => word is { Kind: TokenKind.Time, Text.Length: >= ShortestTimeStamp });
        bool nearlyAllDiffer = counts.Count >= NearlyAll * holders.Length;
        bool lookOwn =
            holders.Length > MostSharers
            && counts.Count == holders.Length
            && Most(word => IsIdentifying(word) || word.Kind == TokenKind.Code);
        if (!(areTimes || (nearlyAllDiffer && (namesHost || lookOwn || holders.Length >= ManyFiles))))
        {
            return;
        }

        // Among addresses, "dhcp" and "0.0.0.0" are no host's own.
        bool areTyped = Most(word => word.Kind != TokenKind.Word);
        bool areIdentifying = Most(IsIdentifying);
        foreach (int entry in holders)
        {
            bool isOdd = areIdentifying
                ? !IsIdentifying(WordOf(entry))
                : areTyped && WordOf(entry).Kind == TokenKind.Word;
            bool isOwn =
                !isOdd
                && (
                    areTimes
                    || counts[words[entry][place]] <= MostSharers
                    || words[entry][place].Contains(OwnName, StringComparison.Ordinal)
                );
            words[entry][place] = isOwn ? OwnValue : words[entry][place];
        }
    }

    /// <summary>A rare word with a mark in the place of its host's name.</summary>
    private string WithoutName(ConfigWord word, int file)
    {
        string text = word.Text;
        foreach (string name in word.Files > _mostFiles ? [] : _names[file])
        {
            int start = text.IndexOf(name, StringComparison.OrdinalIgnoreCase);
            int end = start + name.Length;
            if (
                start >= 0
                && (start == 0 || !char.IsLetterOrDigit(text[start - 1]))
                && (end == text.Length || !char.IsLetterOrDigit(text[end]))
            )
            {
                text = text[..start] + OwnName + text[end..];
            }
        }
        return text;
    }
}

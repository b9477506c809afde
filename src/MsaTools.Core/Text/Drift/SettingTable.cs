using MsaTools.Model.Tokens;

namespace MsaTools.Text.Drift;

/// <summary>Finds which statements of different files set the same thing.</summary>
/// <remarks>
/// A statement's key is the shortest start that no file has twice in that section: "Port", but "ip address" beside
/// "ip route". Where that takes the whole line, the lines are members of a list.
/// </remarks>
internal sealed class SettingTable
{
    /// <summary>
    /// A line with more words is told from its neighbours by the first so many, and then by its place.
    /// </summary>
    private const int LongestKey = 200;

    /// <summary>These start a rule, and rules are tried in order.</summary>
    private static readonly WordSet RuleVerbs = new("allow deny permit accept reject drop block pass");

    /// <summary>Keys that name one of several like sections.</summary>
    private static readonly WordSet NamingKeys = new("name id key server_name servername");

    private readonly OwnValues _own;
    private readonly Work _work;
    private int _families;

    public SettingTable(IReadOnlyList<ConfigFile> files, OwnValues own, Work work)
    {
        _own = own;
        _work = work;
        AddSection(null, files.Select((file, number) => (number, file.Root)));
    }

    /// <summary>A section's head comes before its settings.</summary>
    public List<Setting> Settings { get; } = [];

    private void AddSection(Setting? parent, IEnumerable<(int File, ConfigNode Node)> heads)
    {
        var entries = heads.SelectMany(head =>
            (head.Node.Children ?? [])
                .Where(node => !node.IsIgnored || node.Children is not null)
                .Select(node => new Entry(head.File, node))
        );
        foreach (var family in entries.GroupBy(entry => KeyWord(entry, 0), StringComparer.OrdinalIgnoreCase))
        {
            _work.ThrowIfStopped();
            bool isRule = RuleVerbs.Contains(family.Key);
            Divide([.. family], 1, new Place(parent, _families++, isRule));
        }
    }

    /// <summary>The word of a key at some depth; null past its end. A leading "no" is a value.</summary>
    private string? KeyWord(Entry entry, int depth)
    {
        var statement = entry.Node.Statement;
        depth += statement.Words.Length > 1 && statement.FirstWord == "no" && statement.KeyLength == 0 ? 1 : 0;
        return depth < Math.Min(statement.Words.Length, LongestKey)
            ? _own.InKey(statement.Words[depth], entry.File)
            : null;
    }

    /// <param name="entries">In the files' order. They agree in their first words.</param>
    /// <param name="depth">How many words that is.</param>
    /// <param name="place">Where they stand.</param>
    private void Divide(List<Entry> entries, int depth, Place place)
    {
        int repeats = Enumerable
            .Range(1, entries.Count - 1)
            .Count(entry => entries[entry].File == entries[entry - 1].File);
        bool isWithinKey = entries.Exists(entry => IsWithinKey(entry.Node, depth));
        if (repeats == 0 && !isWithinKey)
        {
            Add(entries, depth, place, null);
            return;
        }
        var byWord = entries.GroupBy(entry => KeyWord(entry, depth), StringComparer.OrdinalIgnoreCase).ToList();

        // A few files that repeat a key do not make a list of values that are each host's own.
        const int FewRepeats = 8;
        if (!isWithinKey && repeats * FewRepeats <= entries.Count && 2 * byWord.Count > entries.Count)
        {
            AddRepeated(entries, depth, place);
            return;
        }
        bool startsList = !isWithinKey && entries[0].Node.Statement.Words is not [{ Text: "#" or "!" or ";" }, ..];
        foreach (var same in byWord)
        {
            if (same.Key is null)
            {
                AddRepeated([.. same], depth, place);
            }
            else
            {
                Divide([.. same], depth + 1, place with { IsListed = place.IsListed || startsList });
            }
        }
    }

    /// <summary>Whether a key cannot end here: before its sign, in a heading, or with only a mark so far.</summary>
    private static bool IsWithinKey(ConfigNode node, int depth) =>
        depth < node.Statement.KeyLength
        || (
            depth < node.Statement.Words.Length
            && (node.Statement.FirstWord == "[" || node.Statement.FirstWord == "<" && depth == 1)
        );

    /// <summary>Equal statements of one file are told apart by a name under them, and then by their places.</summary>
    private void AddRepeated(List<Entry> entries, int depth, Place place)
    {
        bool repeats = entries.DistinctBy(entry => entry.File).Count() < entries.Count;
        foreach (var named in entries.GroupBy(entry => repeats ? NameOf(entry) : null))
        {
            var numbered = named
                .GroupBy(entry => entry.File)
                .SelectMany(own => own.Select((entry, index) => (entry, index)));
            foreach (var same in numbered.GroupBy(own => own.index, own => own.entry))
            {
                var first = same.First().Node;
                string? label = NamingChild(first)?.Statement.Text ?? (repeats ? $"#{(same.Key + 1).Text()}" : null);
                Add([.. same], depth, place, repeats ? label : null);
            }
        }
    }

    private static ConfigNode? NamingChild(ConfigNode head) =>
        head.Children?.Find(child => NamingKeys.Contains(child.Statement.FirstWord));

    private string? NameOf(Entry entry) =>
        NamingChild(entry.Node) is { } child
            ? string.Join(' ', child.Statement.Words.Select(word => _own.InKey(word, entry.File)))
            : null;

    private void Add(List<Entry> entries, int keyLength, Place place, string? label)
    {
        int[] values = _own.Values(entries.ConvertAll(entry => (entry.File, entry.Node)), keyLength);
        var setting = new Setting
        {
            Parent = place.Parent,
            Family = place.Family,
            IsListed = place.IsListed && entries[0].Node.Children is null,
            Statements = [.. entries.Select((entry, number) => new Stated(entry.File, entry.Node, values[number]))],
            Label = label,
        };
        Settings.Add(setting);
        AddSection(setting, entries.Select(entry => (entry.File, entry.Node)));
    }

    private readonly record struct Entry(int File, ConfigNode Node);

    private readonly record struct Place(Setting? Parent, int Family, bool IsListed);
}

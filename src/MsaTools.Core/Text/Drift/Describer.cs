using MsaTools.Text.Drift.Aligning;
using MsaTools.Text.Drift.Judging;
using MsaTools.Text.Drift.Reading;

namespace MsaTools.Text.Drift;

/// <summary>Says where a finding is and what it found, in the words of each input's format.</summary>
/// <param name="inputs">By their numbers.</param>
/// <param name="ownParts">What is not to be offered to another host as expected.</param>
internal sealed class Describer(IReadOnlyList<DriftInput> inputs, Dictionary<ConfigNode, string[]> ownParts)
{
    private const string Mask = "<*>";

    /// <summary>Many inputs share what is expected of them, and the words that their statements start with.</summary>
    private readonly Dictionary<(ConfigNode, bool), (string Line, string Value)> _expected = [];
    private readonly Dictionary<Setting, int> _keyWords = [];
    private readonly HashSet<Setting> _negated = [];

    public TextDrift Of(Finding finding, string? role)
    {
        var setting = finding.Setting;
        (string? Line, string? Value) expected = default;
        if (finding.Expected is { } model && !_expected.TryGetValue((model.Node, finding.IsWhole), out expected!))
        {
            expected = _expected[(model.Node, finding.IsWhole)] = Texts(finding, model, Writer(model.Input, Masked));
        }
        (string? Line, string? Value) observed = finding.Observed is { } own
            ? Texts(finding, own, Writer(own.Input))
            : default;
        if (finding.Kind == DriftKind.Changed && expected.Value == observed.Value)
        {
            // Bare, they would look alike. A text then keeps its quotes, and a statement its key.
            string? Marked(Entry? entry, (string? Line, string? Value) texts) =>
                entry?.Node.Kind switch
                {
                    NodeKind.Text => $"\"{texts.Value}\"",
                    NodeKind.Statement => texts.Line,
                    _ => texts.Value,
                };
            (expected.Value, observed.Value) = (Marked(finding.Expected, expected), Marked(finding.Observed, observed));
        }
        var shown = IsShownByParent(finding) ? setting.Parent! : setting;
        return new TextDrift(inputs[finding.Input].Name, finding.Kind)
        {
            Score = Math.Round(finding.Score, 4),
            Path = PathOf(finding),
            Section = SectionOf(finding.Order is null ? shown.Parent : shown, finding.Input),
            Expected = expected.Line,
            Observed = observed.Line,
            ExpectedValue = expected.Value,
            ObservedValue = observed.Value,
            LineNumber = finding.Observed?.Node.Line is > 0 and int line ? line : null,
            Role = role,
            Agree = finding.Agree,
            Peers = finding.Peers,
        };
    }

    public ConfigWriter Writer(int input, Func<ConfigNode, (string, string)?>? shown = null) =>
        new(inputs[input].Format, shown);

    public string PathOf(Finding finding)
    {
        string path = "";
        for (var setting = finding.Setting; setting.Parent is not null; setting = setting.Parent)
        {
            bool isAnyRow = finding.IsColumn && setting == finding.Setting.Parent;
            string step = isAnyRow
                ? "[*]"
                : Step(setting, finding.Input, setting == finding.Setting && finding.Order is null);
            path = path is "" or ['[', ..] || step == "" ? step + path : $"{step}.{path}";
        }
        return path;
    }

    /// <summary>An attribute is shown in its element's tag, as the file has it.</summary>
    private static bool IsShownByParent(Finding finding) =>
        finding
            is {
                Kind: not (DriftKind.Missing or DriftKind.Extra),
                Model.Node.Key: ['@', ..],
                Setting.Parent: { } parent
            }
        && parent.Members[0].Node.Kind == NodeKind.Element;

    private static Entry EntryOf(Setting setting, int input) => setting.Of(input) ?? setting.Entries[^1];

    /// <summary>
    /// What tells a section from its siblings with the same head: the first line that none of them has.
    /// </summary>
    private static string? Label(ConfigNode node, ConfigNode parent)
    {
        var twins = parent.Children.Where(twin => twin != node && twin.Id.Label == node.Id.Label).ToList();
        var theirs = twins.SelectMany(twin => twin.Children).Select(child => child.Id.Label).ToHashSet();
        return twins.Count == 0 ? null : node.Children.FirstOrDefault(child => !theirs.Contains(child.Id.Label))?.Text;
    }

    private (string, string)? Masked(ConfigNode node)
    {
        string Without(string text) =>
            ownParts[node]
                .Aggregate(text, (rest, part) => rest.Replace(part, Mask, StringComparison.OrdinalIgnoreCase));
        return ownParts.ContainsKey(node) ? (Without(node.Key), Without(node.Text)) : null;
    }

    private (string Line, string Value) Texts(Finding finding, Entry entry, ConfigWriter writer)
    {
        var (setting, node) = (finding.Setting, entry.Node);
        if (finding.Order is { } order)
        {
            string items = string.Join(" | ", order.Select(item => Title(item, entry.Input)));
            return (items, items);
        }
        if (node.Kind == NodeKind.Statement && (node.Children.Count == 0 || !finding.IsWhole))
        {
            string text = writer.TextOf(node);
            return (text, node.Children.Count > 0 ? text : Parts(setting, text).Value);
        }
        bool isRenamed = finding.Expected?.Node.Key is { } key && finding.Observed?.Node.Key is { } own && key != own;
        string line =
            IsShownByParent(finding) ? writer.Head(setting.Parent!.Of(entry.Input)!.Value.Node)
            : finding.IsWhole || (node.Key == "" && node.IsContainer) ? writer.Whole(node)
            : writer.Head(node);
        return (line, isRenamed ? writer.KeyOf(node) : writer.Bare(node));
    }

    /// <summary>
    /// A statement's key ends at its sign or first word; in a list, where the inputs start to differ.
    /// </summary>
    private (string Key, string Value) Parts(Setting setting, string text)
    {
        if (Statement.Of(text).Sign is > 0 and int sign)
        {
            return (text[..sign].TrimEnd(), Statement.Unquoted(text[(sign + 1)..].TrimStart('=').Trim()));
        }
        static string[] Affirmed(string[] words) => words is ["no", _, ..] ? words[1..] : words;
        if (!_keyWords.TryGetValue(setting, out int count))
        {
            if (setting.Entries.Exists(own => own.Node.Value.StartsWith("no ", StringComparison.Ordinal)))
            {
                _negated.Add(setting);
            }
            string[][] all =
            [
                .. setting
                    .Entries.DistinctBy(own => own.Node.Id.Label)
                    .Select(own => Affirmed(Statement.Words(own.Node.Value))),
            ];
            _keyWords[setting] = count = setting.Entries.TrueForAll(own =>
                own.Node.Sequence is null || own.Node.Key is not [>= 'A', ..]
            )
                ? 1
                : KeyWords(setting, all);
        }
        string[] written = Statement.Words(text);
        string[] affirmed = Affirmed(written);
        bool isWhole = written.Length <= count || _negated.Contains(setting);
        return (
            string.Join(' ', affirmed.Take(count)),
            isWhole ? text : Statement.Unquoted(string.Join(' ', written[count..]))
        );
    }

    /// <summary>All but a last word that differs; or else as many as tell the statement from its siblings.</summary>
    private static int KeyWords(Setting setting, string[][] all)
    {
        int common = all.Min(words => Math.Min(words.Length - 1, words.AsSpan().CommonPrefixLength(all[0])));
        if (all.Length == 1 || !Array.TrueForAll(all, words => words.Length == common + 1))
        {
            var (input, node, _) = setting.Entries[0];
            var siblings = setting
                .Parent!.Of(input)!
                .Value.Node.Children.Where(own => own != node && own.Id.Key == node.Id.Key);
            common = Math.Min(
                common,
                1
                    + siblings
                        .Select(own => Statement.Words(own.Value).AsSpan().CommonPrefixLength(all[0]))
                        .DefaultIfEmpty()
                        .Max()
            );
        }
        return Math.Max(1, common);
    }

    private string Step(Setting setting, int input, bool isLast)
    {
        var entry = EntryOf(setting, input);
        var (node, parent) = (entry.Node, setting.Parent!.Of(entry.Input)!.Value.Node);
        if (node.Kind == NodeKind.Statement)
        {
            return Statement.IsHeadingText(node.Text) ? node.Text[1..^1]
                : isLast && node.Children.Count == 0 ? Parts(setting, node.Text).Key
                : node.Text.Trim('<', '>', ':', '=', ' ') + (Label(node, parent) is { } label ? $"[{label}]" : "");
        }
        if (setting.Key?.LeavesOf(node) is [_, ..] leaves)
        {
            return $"{node.Key}[{string.Join(',', leaves.Select(leaf => $"{leaf.Key.TrimStart('@')}={leaf.Text}"))}]";
        }
        if (node.Key == "")
        {
            return node.Sequence is null ? "" : $"[{(entry.Place + 1).Text()}]";
        }
        var twins = node.Sequence is null ? [] : parent.Children.Where(twin => twin.Key == node.Key).ToList();
        return twins.Count > 1 ? $"{node.Key}[{(twins.IndexOf(node) + 1).Text()}]" : node.Key;
    }

    private string? SectionOf(Setting? setting, int input) =>
        setting?.Parent is null ? null
        : SectionOf(setting.Parent, input) is { } outer ? $"{outer} > {Title(setting, input)}"
        : Title(setting, input);

    private string Title(Setting setting, int input)
    {
        var entry = EntryOf(setting, input);
        var (node, writer) = (entry.Node, Writer(entry.Input));
        string Fields(IEnumerable<ConfigNode> leaves) => string.Join(", ", leaves.Select(writer.Head));
        var key = setting.Key?.LeavesOf(node) ?? [];
        return node.Kind switch
        {
            NodeKind.Statement => node.Text
                + (Label(node, setting.Parent!.Of(entry.Input)!.Value.Node) is { } label ? $" ({label})" : ""),
            NodeKind.Element when Array.Exists(key, leaf => leaf.Kind == NodeKind.Element) =>
                $"<{node.Key}> ({Fields(key)})",
            NodeKind.Element => writer.Head(node),
            _ when node.Key != "" => node.Key,
            _ when key.Length > 0 => inputs[entry.Input].Format == ConfigFormat.Yaml
                ? $"- {Fields(key)}"
                : $"[{Fields(key)}]",
            _ => node.IsContainer ? $"[{(entry.Place + 1).Text()}]" : node.Text,
        };
    }
}

using System.Text.Encodings.Web;
using System.Text.Json;

namespace MsaTools.Text.Drift.Reading;

/// <summary>Writes a node for people to read, in the manner of its format.</summary>
/// <param name="format">The format that it was read from.</param>
/// <param name="shown">Gives a node's key and text, where those are not to be its own.</param>
internal sealed class ConfigWriter(ConfigFormat format, Func<ConfigNode, (string Key, string Text)?>? shown = null)
{
    private static readonly JavaScriptEncoder Escaping = JavaScriptEncoder.UnsafeRelaxedJsonEscaping;

    /// <summary>The node with its key and all that is under it.</summary>
    public string Whole(ConfigNode node) =>
        format switch
        {
            ConfigFormat.Lines => string.Join(
                '\n',
                node.Children.Select(child => node.Text == "" ? Whole(child) : Indented(Whole(child)))
                    .Prepend(TextOf(node))
                    .Skip(node is { Text: "", Children.Count: > 0 } ? 1 : 0)
            ),
            ConfigFormat.Xml => Xml(node, withContent: true),
            ConfigFormat.Yaml when node.Children.Count > 0 => Block(node),
            ConfigFormat.Yaml when node.Key == "" && node.Sequence == "" => $"- {Value(node)}",
            _ => Keyed(node, Value(node)),
        };

    /// <summary>The node without its children, as a line that heads them would be.</summary>
    public string Head(ConfigNode node) =>
        format == ConfigFormat.Lines ? TextOf(node)
        : format == ConfigFormat.Xml ? Xml(node, withContent: false)
        : node.Children.Count > 0 ? Keyed(node, TextOf(node)).TrimEnd(' ', '=')
        : Whole(node);

    /// <summary>Only the value, and a scalar without quotes.</summary>
    public string Bare(ConfigNode node) =>
        node.IsContainer ? Value(node)
        : node.Children.Count > 0 && (node.Kind == NodeKind.Statement || node.Text == "") ? Whole(node)
        : TextOf(node);

    public string KeyOf(ConfigNode node) => shown?.Invoke(node)?.Key ?? node.Key;

    public string TextOf(ConfigNode node) => shown?.Invoke(node)?.Text ?? node.Text;

    private static string Indented(string text) => "  " + text.Replace("\n", "\n  ", StringComparison.Ordinal);

    private static string Quoted(string text) =>
        $"\"{JsonEncodedText.Encode(string.Concat(text.EnumerateRunes()), Escaping)}\"";

    private string Keyed(ConfigNode node, string value) =>
        node.Key == ""
            ? value
            : format switch
            {
                ConfigFormat.Json => $"{Quoted(KeyOf(node))}: {value}",
                ConfigFormat.Yaml => $"{KeyOf(node)}: {value}",
                _ => $"{KeyOf(node)} = {value}",
            };

    /// <summary>In flow style. A string has quotes where it would pass for another type without them.</summary>
    private string Value(ConfigNode node)
    {
        string text = TextOf(node);
        if (node.IsContainer)
        {
            string inner = string.Join(", ", node.Children.Select(child => Keyed(child, Value(child))));
            return $"{text} {(node.Kind == NodeKind.Map ? $"{{{inner}}}" : $"[{inner}]")}".TrimStart();
        }
        if (node.Kind == NodeKind.Element)
        {
            return Xml(node, withContent: true);
        }
        bool needsQuotes = format switch
        {
            ConfigFormat.Json or ConfigFormat.Toml => true,
            ConfigFormat.Csv => text != text.Trim(),
            _ => !text.Contains('\n') && (text != text.Trim() || Scalars.Plain(text, 0).Kind != NodeKind.Text),
        };
        return node.Kind != NodeKind.Text ? text
            : needsQuotes ? Quoted(text)
            : format == ConfigFormat.Yaml && text.Contains('\n') ? $"|\n{Indented(text.TrimEnd('\n'))}"
            : text;
    }

    private string Block(ConfigNode node)
    {
        string inner = string.Join('\n', node.Children.Select(Whole));
        return node.Key != "" ? $"{Head(node)}\n{Indented(inner)}"
            : node.Sequence == "" ? $"- {Indented(node.Value == "" ? inner : $"{node.Value}\n{inner}")[2..]}"
            : inner;
    }

    private string Xml(ConfigNode node, bool withContent)
    {
        var (key, text) = (KeyOf(node), TextOf(node));
        if (node.Kind != NodeKind.Element)
        {
            return key is ['@', .. var name] ? $"{name}=\"{text}\""
                : key == XmlConfig.TextKey ? text
                : $"<{key} {text}>";
        }
        var children = node.Children.ToLookup(child => child.Key is ['@', ..]);
        string start = $"<{string.Join(' ', children[true].Select(own => Xml(own, false)).Prepend(key))}";
        string inner = withContent ? string.Join('\n', children[false].Select(child => Xml(child, true))) : "";
        return key == "" ? inner
            : !children[false].Any() ? (text == "" ? $"{start} />" : $"{start}>{text}</{key}>")
            : withContent ? $"{start}>{text}\n{Indented(inner)}\n</{key}>"
            : $"{start}>";
    }
}

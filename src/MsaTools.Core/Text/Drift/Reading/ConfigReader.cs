using System.Text.RegularExpressions;

namespace MsaTools.Text.Drift.Reading;

/// <summary>Tells the format of each input, and reads it.</summary>
/// <remarks>
/// A file's ending names its format. Without one, a format is taken if some input looks like it and at least half of
/// them parse, so that a broken file is held to the format of its peers.
/// </remarks>
internal sealed partial class ConfigReader(Work work, Action<MsaException> refuse)
{
    /// <summary>The YAML inputs of several documents, whose root is the list of those.</summary>
    private readonly HashSet<DriftInput> _streams = [];

    public static MsaException Refusal(DriftInput input, string advice) =>
        new(
            MsaError.ParseError,
            $"{input.Name}, line {input.Fault!.Line.Text()}: {Complaint(input)} {advice}",
            input.Name
        );

    public static string Complaint(DriftInput input) =>
        input.Text is null
            ? input.Fault!.Message
            : $"It is not valid {input.Format.ToString().ToUpperInvariant()}. {input.Fault!.Message}";

    /// <summary>Gives each input a tree or, if peers of its format have one, a fault.</summary>
    public void Read(IReadOnlyList<DriftInput> inputs)
    {
        var lines = new List<DriftInput>();
        foreach (var group in inputs.Where(input => input.Text is not null).GroupBy(input => Declared(input.Name)))
        {
            DriftInput[] peers = [.. group];
            if (group.Key is not { } format)
            {
                lines.AddRange(Sniff(peers) ? [] : peers);
            }
            else if (Parse(peers, format) is var parsed && format == ConfigFormat.Yaml && AreTemplates(peers))
            {
                lines.AddRange(peers);
            }
            else if (parsed == 0 && inputs.All(input => input.Root is null || input.Format != format))
            {
                Array.ForEach(peers, input => refuse(Refusal(input, "It is compared line by line instead.")));
                lines.AddRange(peers);
            }
        }
        LineConfig.Read(lines, work);

        // One document is a list of one beside several, and one object is a table of one beside rows.
        bool hasStreams = _streams.Any(input => input is { Format: ConfigFormat.Yaml, Root: not null });
        bool hasRows = inputs.Any(input => input.Root?.Kind == NodeKind.Table);
        foreach (var input in inputs.Where(input => input.Root is not null))
        {
            if (hasStreams && input.Format == ConfigFormat.Yaml && !_streams.Contains(input))
            {
                input.Root = ConfigNode.ListOf([input.Root!]);
            }
            else if (hasRows && input.Format is ConfigFormat.Objects or ConfigFormat.Json)
            {
                input.Root = input.Root!.Kind switch
                {
                    NodeKind.Table => input.Root,
                    NodeKind.List => ConfigNode.ListOf(input.Root.Children, NodeKind.Table),
                    _ => ConfigNode.ListOf([input.Root], NodeKind.Table),
                };
            }
        }
    }

    private static ConfigFormat? Declared(string name) =>
        Path.GetExtension(name.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? name[..^3] : name)
            .ToUpperInvariant() switch
        {
            ".JSON" or ".JSONC" => ConfigFormat.Json,
            ".XML" => ConfigFormat.Xml,
            ".YAML" or ".YML" => ConfigFormat.Yaml,
            ".TOML" => ConfigFormat.Toml,
            ".CSV" or ".TSV" => ConfigFormat.Csv,
            _ => null,
        };

    /// <summary>A Helm or Jinja template has the ending of YAML, and is none until it is filled in.</summary>
    private static bool AreTemplates(DriftInput[] peers) =>
        2 * peers.Count(input => input.Root is null && TemplateMark().IsMatch(input.Text!)) > peers.Length;

    /// <summary>Whether a text has what only that format has. Flat "key: value" lines need no parser.</summary>
    private static bool LooksLike(string text, ConfigFormat format) =>
        format switch
        {
            ConfigFormat.Json => JsonStart().IsMatch(text),
            ConfigFormat.Xml => text.AsSpan().TrimStart('\uFEFF').TrimStart() is ['<', ..],
            ConfigFormat.Yaml => YamlStart().IsMatch(text) && YamlNesting().IsMatch(text),
            _ => text.Contains('[') && TomlNesting().IsMatch(text),
        };

    [GeneratedRegex(@"\{[{%]")]
    private static partial Regex TemplateMark();

    [GeneratedRegex(@"\A(?>[\s\uFEFF]|//.*|/\*(?s:.*?)\*/)*[\[{]")]
    private static partial Regex JsonStart();

    [GeneratedRegex("""\A(?>[\s\uFEFF]|#.*)*(%YAML|-(--)?\s|\{|["']?[\w$./-]+["']?:\s)""")]
    private static partial Regex YamlStart();

    [GeneratedRegex(@"(?m)^-(--)?\s|^\{|:[ \t]+[\[{|>&]|:[ \t]*(#.*)?\r?\n(?>[ \t]*(#.*)?\r?\n)* *(- |[^\s:]+:\s)")]
    private static partial Regex YamlNesting();

    [GeneratedRegex(@"(?m)^[ \t]*(\[\[|[\w."" -]+= *(\[|\{|""""""|'''))")]
    private static partial Regex TomlNesting();

    private bool Sniff(DriftInput[] peers) =>
        Array.Exists([ConfigFormat.Json, ConfigFormat.Xml, ConfigFormat.Yaml, ConfigFormat.Toml], format =>
            Array.Exists(peers, input => LooksLike(input.Text!, format))
            && Parse(peers, format) is var parsed
            // INI is often valid TOML by chance, and one that is not is no broken TOML.
            && (format == ConfigFormat.Toml ? parsed == peers.Length : 2 * parsed >= peers.Length)
            && peers.Any(input => input.Root?.Children.Count > 0)
        );

    /// <summary>Returns how many parse.</summary>
    private int Parse(DriftInput[] peers, ConfigFormat format)
    {
        for (int number = 0; number < peers.Length; number++)
        {
            work.ThrowIfStopped();
            work.Progress("Reading settings", (double)number / peers.Length);
            var input = peers[number];
            string text = input.Text!.TrimStart('\uFEFF').Replace("\r\n", "\n", StringComparison.Ordinal);
            (input.Format, input.Root, input.Fault) = (format, null, null);
            try
            {
                input.Root = format switch
                {
                    ConfigFormat.Json => JsonConfig.Read(text),
                    ConfigFormat.Xml => XmlConfig.Read(text),
                    ConfigFormat.Yaml => Documents(input, EventConfig.Yaml(text)),
                    ConfigFormat.Toml => EventConfig.Toml(text),
                    _ => CsvConfig.Read(text, work),
                };
            }
            catch (MalformedException fault)
            {
                input.Fault = fault;
            }
        }
        return peers.Count(input => input.Root is not null);
    }

    private ConfigNode Documents(DriftInput input, List<ConfigNode> documents)
    {
        if (documents.Count <= 1)
        {
            return documents.FirstOrDefault() ?? new ConfigNode(NodeKind.Map);
        }
        _streams.Add(input);
        return ConfigNode.ListOf(documents);
    }
}

namespace MsaTools.Text.Drift.Reading;

internal enum ConfigFormat
{
    /// <summary>Any text that has no parser.</summary>
    Lines,
    Json,
    Xml,
    Yaml,
    Toml,
    Csv,
    Objects,
}

/// <summary>One thing to compare: a text that is yet to be read, or the tree of an object.</summary>
internal sealed class DriftInput(string name)
{
    private string[]? _lines;

    public string Name { get; } = name;

    public string? Text { get; init; }

    /// <summary>The role that the user gave it.</summary>
    public string? Role { get; init; }

    public ConfigFormat Format { get; set; }

    public ConfigNode? Root { get; set; }

    /// <summary>Why it has no tree.</summary>
    public MalformedException? Fault { get; set; }

    /// <summary>Its text's lines as they stand, kept for the few inputs whose findings need them.</summary>
    public string[] Lines => _lines ??= SplitLines();

    public string[] SplitLines() =>
        Text?.TrimStart('\uFEFF').Replace("\r\n", "\n", StringComparison.Ordinal).Split(['\n', '\r']) ?? [];
}

namespace MsaTools.Text.Drift.Reading;

/// <summary>What the YAML and TOML parsers report. In a map, keys and values alternate.</summary>
internal enum ParseEvent
{
    StartMap,
    StartList,
    End,

    /// <summary>A string.</summary>
    Text,

    /// <summary>A scalar without quotes, whose type follows from its spelling.</summary>
    Plain,
    Time,
    Alias,

    /// <summary>A name for the next node.</summary>
    Anchor,

    /// <summary>A type for the next node.</summary>
    Tag,
    Error,
}

using System.Globalization;
using MsaTools.Text.Drift.Reading;
using Tomlyn;
using Tomlyn.Parsing;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;
using Step = (int Event, string Value, int Line);

namespace MsaTools.Parsers;

/// <summary>The libraries' events, in types of .NET's own, which alone can cross between load contexts.</summary>
internal static class Events
{
    public static List<Step> OfYaml(string text)
    {
        var steps = new List<Step>();
        int line = 1;
        void Add(ParseEvent kind, string value = "") => steps.Add(((int)kind, value, line));
        try
        {
            for (var parser = new Parser(new StringReader(text)); parser.MoveNext(); )
            {
                line = (int)parser.Current!.Start.Line;
                if (parser.Current is NodeEvent { Anchor.IsEmpty: false } anchored)
                {
                    Add(ParseEvent.Anchor, anchored.Anchor.Value);
                }
                if (parser.Current is NodeEvent { Tag.IsEmpty: false } tagged)
                {
                    Add(ParseEvent.Tag, tagged.Tag.Value);
                }
                (ParseEvent Kind, string Value)? step = parser.Current switch
                {
                    MappingStart => (ParseEvent.StartMap, ""),
                    SequenceStart => (ParseEvent.StartList, ""),
                    MappingEnd or SequenceEnd => (ParseEvent.End, ""),
                    AnchorAlias alias => (ParseEvent.Alias, alias.Value.Value),
                    Scalar { Style: ScalarStyle.Plain } plain => (ParseEvent.Plain, plain.Value),
                    Scalar quoted => (ParseEvent.Text, quoted.Value),
                    _ => null,
                };
                if (step is var (kind, value))
                {
                    Add(kind, value);
                }
            }
        }
        catch (YamlException error)
        {
            return [((int)ParseEvent.Error, error.Message, Math.Max(line, (int)error.Start.Line))];
        }
        catch (Exception error) when (error is InvalidOperationException or ArgumentException)
        {
            // The scanner fails in these ways on some brackets that are never closed.
            return [((int)ParseEvent.Error, "The text from here on is malformed.", line)];
        }
        return steps;
    }

    /// <summary>A table that is opened again comes again, under the same key.</summary>
    public static List<Step> OfToml(string text)
    {
        var steps = new List<Step>();
        try
        {
            // Only the syntax tree checks that no key is defined twice.
            SyntaxParser.ParseStrict(text);
            int line = 1;
            for (var parser = TomlParser.Create(text); parser.MoveNext(); )
            {
                var now = parser.Current;
                line = now.Span?.Start.Line + 1 ?? line;
                (ParseEvent Kind, string Value)? step = now.Kind switch
                {
                    TomlParseEventKind.StartTable => (ParseEvent.StartMap, ""),
                    TomlParseEventKind.StartArray => (ParseEvent.StartList, ""),
                    TomlParseEventKind.EndTable or TomlParseEventKind.EndArray => (ParseEvent.End, ""),
                    TomlParseEventKind.PropertyName => (ParseEvent.Text, parser.GetPropertyName()),
                    TomlParseEventKind.String => (ParseEvent.Text, parser.GetString()),
                    TomlParseEventKind.Boolean => (ParseEvent.Plain, now.GetBoolean() ? "true" : "false"),
                    TomlParseEventKind.Integer => (
                        ParseEvent.Plain,
                        now.GetInt64().ToString(CultureInfo.InvariantCulture)
                    ),
                    TomlParseEventKind.Float => (ParseEvent.Plain, Float(now.GetDouble())),
                    TomlParseEventKind.DateTime => (ParseEvent.Time, now.GetTomlDateTime().ToString()),
                    _ => null,
                };
                if (step is var (kind, value))
                {
                    steps.Add(((int)kind, value, line));
                }
            }
        }
        catch (TomlException error)
        {
            string message = error.Diagnostics.Count > 0 ? error.Diagnostics[0].Message : error.Message;
            return [((int)ParseEvent.Error, message, error.Line ?? 1)];
        }
        catch (ArgumentException)
        {
            return [((int)ParseEvent.Error, "It ends within an escape, or has one that is no character.", 1)];
        }
        return steps;
    }

    /// <summary>As YAML writes it, so that one reader types the plain values of both.</summary>
    private static string Float(double value) =>
        double.IsNaN(value) ? ".nan"
        : double.IsInfinity(value) ? (value > 0 ? ".inf" : "-.inf")
        : value.ToString(CultureInfo.InvariantCulture) is var text && text.AsSpan().ContainsAny('.', 'E') ? text
        : text + ".0";
}

namespace MsaTools.Text.Drift.Reading;

/// <summary>Composes the tree of a YAML or TOML text from its parser's events.</summary>
internal sealed class EventConfig
{
    private const string StandardTag = "tag:yaml.org,2002:";

    private readonly List<(int Event, string Value, int Line)> _steps;
    private readonly bool _reopensTables;
    private readonly Dictionary<string, (ConfigNode Node, long Nodes, int Depth)> _anchors = [];
    private int _next;
    private long _nodes;
    private int _deepest;

    private EventConfig(List<(int Event, string Value, int Line)> steps, bool reopensTables)
    {
        _steps = steps;
        _reopensTables = reopensTables;
    }

    private ParseEvent Next => (ParseEvent)_steps[_next].Event;

    /// <summary>The documents that are not empty.</summary>
    public static List<ConfigNode> Yaml(string text) => new EventConfig(ParserLibraries.Yaml(text), false).Documents();

    public static ConfigNode Toml(string text) => new EventConfig(ParserLibraries.Toml(text), true).Documents()[0];

    /// <summary>TOML may come back to a table, and then means the last one of an array.</summary>
    private static void Reopen(ConfigNode old, ConfigNode more)
    {
        old = old.Kind == NodeKind.List && more.Kind == NodeKind.Map ? old.Children[^1] : old;
        foreach (var child in more.Children)
        {
            Join(old, child);
        }
    }

    private static void Join(ConfigNode parent, ConfigNode child)
    {
        bool mayRecur = parent.Kind == NodeKind.Map && child.IsContainer;
        if (mayRecur && parent.Children.LastOrDefault(own => own.Key == child.Key) is { } old)
        {
            Reopen(old, child);
        }
        else
        {
            parent.Add(child);
        }
    }

    private List<ConfigNode> Documents()
    {
        var documents = new List<ConfigNode>();
        while (_next < _steps.Count)
        {
            documents.Add(Node(0));
        }
        return documents.FindAll(document => document.Kind != NodeKind.Null);
    }

    private string? Take(ParseEvent wanted) => Next == wanted ? _steps[_next++].Value : null;

    private ConfigNode Node(int depth)
    {
        string? anchor = Take(ParseEvent.Anchor);
        string? tag = Take(ParseEvent.Tag);
        var kind = Next;
        var (_, value, line) = _steps[_next++];
        var (nodesBefore, deepestBefore) = (_nodes++, _deepest);
        MalformedException.ThrowIfTooDeep(_deepest = depth, line);
        var node = kind switch
        {
            ParseEvent.StartMap => Map(line, depth),
            ParseEvent.StartList => List(line, depth),
            ParseEvent.Alias => Aliased(value, line, depth),
            ParseEvent.Time => new(NodeKind.Time, value, line),
            ParseEvent.Error => throw new MalformedException(value, line),
            _ when tag is StandardTag + "int" or StandardTag + "bool" or StandardTag + "null" => Scalars.Plain(
                value,
                line
            ),
            ParseEvent.Plain when tag is null => Scalars.Plain(value, line),
            _ => new(NodeKind.Text, value, line),
        };
        if (tag?.Replace(StandardTag, "!!", StringComparison.Ordinal) is { } name && !IsImplied(name))
        {
            node.Value = $"{name} {node.Value}".TrimEnd(' ');
            node.Kind = node.IsContainer ? node.Kind : NodeKind.Tagged;
        }
        if (anchor is not null)
        {
            _anchors[anchor] = (node, _nodes - nodesBefore, _deepest - depth);
        }
        _deepest = Math.Max(_deepest, deepestBefore);
        return node;
    }

    private static bool IsImplied(string tag) =>
        tag is "!" or "!!str" or "!!int" or "!!bool" or "!!null" or "!!map" or "!!seq";

    private ConfigNode Aliased(string name, int line, int depth)
    {
        if (!_anchors.TryGetValue(name, out var anchor))
        {
            throw new MalformedException($"The alias *{name} follows no whole node with that anchor.", line);
        }
        MalformedException.ThrowIfTooDeep(_deepest = depth + anchor.Depth, line);
        return (_nodes += anchor.Nodes) <= ConfigNode.MostNodes
            ? anchor.Node.Copy()
            : throw new MalformedException($"Its aliases unfold to over {ConfigNode.MostNodes.Text()} values.", line);
    }

    private ConfigNode List(int line, int depth)
    {
        var list = new ConfigNode(NodeKind.List, "", line);
        while (Take(ParseEvent.End) is null)
        {
            list.Add(Node(depth + 1));
        }
        return list;
    }

    private ConfigNode Map(int line, int depth)
    {
        var map = new ConfigNode(NodeKind.Map, "", line);
        var merged = new List<ConfigNode>();
        while (Take(ParseEvent.End) is null)
        {
            bool isMerge = Next == ParseEvent.Plain && _steps[_next].Value == "<<";
            var key = Node(depth + 1);
            var member = Node(depth + 1);
            IReadOnlyList<ConfigNode> sources = member.Kind == NodeKind.List ? member.Children : [member];
            if (isMerge && sources.All(source => source.Kind == NodeKind.Map))
            {
                merged.AddRange(sources.SelectMany(source => source.Children));
                continue;
            }
            member.Key = key.IsContainer ? new ConfigWriter(ConfigFormat.Json).Bare(key) : key.Text;
            member.Line = key.Line;
            if (_reopensTables)
            {
                Join(map, member);
            }
            else
            {
                map.Add(member);
            }
        }

        // A map's own keys win over merged ones, and earlier merged ones over later.
        var keys = merged.Count == 0 ? null : map.Children.Select(child => child.Key).ToHashSet();
        merged.FindAll(member => keys!.Add(member.Key)).ForEach(member => map.Add(member.Copy(), member.Key));
        return map;
    }
}

namespace MsaTools.Text.Drift.Reading;

internal enum NodeKind : byte
{
    Null,
    Boolean,
    Number,
    Text,
    Time,

    /// <summary>A YAML scalar of a type of its own, such as !Ref. Its value starts with the tag.</summary>
    Tagged,

    /// <summary>Members with keys, in no order.</summary>
    Map,
    List,

    /// <summary>The rows of a CSV file or of one host, which need no order if they have keys.</summary>
    Table,

    /// <summary>Of XML. Its attributes come first, with an @ before their keys.</summary>
    Element,

    /// <summary>A line of a format that has no parser. Its children are the section that it heads.</summary>
    Statement,
}

/// <summary>A node of the one tree that every format and every object is read into.</summary>
internal sealed class ConfigNode(NodeKind kind, string value = "", int line = 0)
{
    /// <summary>How deep a tree may be. The walks over it are recursive.</summary>
    public const int MostDepth = 200;

    /// <summary>How many nodes the aliases of a YAML file, or the references of an object, may unfold to.</summary>
    public const int MostNodes = 5_000_000;

    private List<ConfigNode>? _children;

    public NodeKind Kind { get; set; } = kind;

    /// <summary>Its name in its parent; empty in a list.</summary>
    public string Key { get; set; } = "";

    /// <summary>One spelling for all that mean the same. In a map or a list, its YAML tag.</summary>
    public string Value { get; set; } = value;

    /// <summary>The value as it was written, where that differs.</summary>
    public string? Spelling { get; init; }

    public string Text => Spelling ?? Value;

    /// <summary>From 1; 0 for an object.</summary>
    public int Line { get; set; } = line;

    /// <summary>
    /// Its place among the siblings of the same sequence is a part of what it means. Null if none is.
    /// </summary>
    public string? Sequence { get; set; }

    /// <summary>Whether it means nothing by being there, like the declaration of an XML prefix.</summary>
    public bool IsOptional { get; init; }

    public bool IsContainer => Kind is NodeKind.Map or NodeKind.List or NodeKind.Table;

    public IReadOnlyList<ConfigNode> Children => (IReadOnlyList<ConfigNode>?)_children ?? [];

    /// <summary>Numbers that equal keys, equal nodes without their children, and equal subtrees share.</summary>
    public (int Key, int Label, int Shape) Id { get; set; }

    /// <summary>How many settings it holds. It is set with <see cref="Id"/>.</summary>
    public int Size { get; set; }

    public int LastLine =>
        Children.Aggregate(Line + Value.AsSpan().Count('\n'), (last, child) => Math.Max(last, child.LastLine));

    public static ConfigNode ListOf(IEnumerable<ConfigNode> items, NodeKind kind = NodeKind.List)
    {
        var list = new ConfigNode(kind);
        foreach (var item in items)
        {
            list.Add(item);
        }
        return list;
    }

    [MethodImpl(Jit.Hot)]
    public ConfigNode Add(ConfigNode child, string? key = null)
    {
        child.Key = key ?? child.Key;
        child.Sequence ??= Kind is NodeKind.List or NodeKind.Table ? "" : null;
        (_children ??= []).Add(child);
        return child;
    }

    /// <summary>The same value, to stand under another key.</summary>
    public ConfigNode Copy() => new(Kind, Value, Line) { Spelling = Spelling, _children = _children };

    public IEnumerable<ConfigNode> Descendants()
    {
        var open = new Stack<ConfigNode>(Children);
        while (open.TryPop(out var node))
        {
            yield return node;
            foreach (var child in node.Children)
            {
                open.Push(child);
            }
        }
    }
}

/// <summary>Why a text is not of a format, and where.</summary>
internal sealed class MalformedException(string message, int line) : Exception(message)
{
    public int Line { get; } = line;

    public static void ThrowIfTooDeep(int depth, int line)
    {
        if (depth > ConfigNode.MostDepth)
        {
            throw new MalformedException($"It is nested more than {ConfigNode.MostDepth} levels deep.", line);
        }
    }
}

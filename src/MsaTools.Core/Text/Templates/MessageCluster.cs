namespace MsaTools.Text.Templates;

/// <summary>What a word's look and its neighbours say about it.</summary>
[Flags]
internal enum Cues : ushort
{
    None = 0,

    /// <summary>A state, a level or a key, which tells one kind from another.</summary>
    Fixed = 1,

    /// <summary>A participle or a function word. It is a value only after a label.</summary>
    Grammar = 2,
    AfterLabel = 4,

    /// <summary>It is a run of values, in which a baseline had a word.</summary>
    HeldWord = 8,

    Quoted = 16,
    Bracketed = 32,

    /// <summary>It starts with a capital within a sentence, or has a dot, hyphen or underscore.</summary>
    LikeName = 64,
    Capitals = 128,

    /// <summary>It is a whole cell of a delimited row.</summary>
    Cell = 256,

    /// <summary>A quote or a bracket opens before it.</summary>
    Opens = 512,
    First = 1024,
    AfterSureLabel = 2048,

    /// <summary>A listed state or level. It is a value only among very many names.</summary>
    State = 4096,

    /// <summary>A colon without a blank joins it to a neighbour.</summary>
    Joined = 8192,
}

/// <summary>A word of a message by its number, or a run of values.</summary>
internal readonly record struct Symbol(int Word, Cues Cues)
{
    public const int Values = 0;

    public bool IsValue => Word == Values;

    public bool Has(Cues cues) => (Cues & cues) != 0;
}

/// <summary>Shapes whose messages have the same words, with values in the same places. Marks do not count.</summary>
internal sealed class MessageCluster(Symbol[] symbols)
{
    public Symbol[] Symbols { get; } = symbols;

    public List<LineShape> Shapes { get; } = [];

    /// <summary>Words that stand where this has a value, and that were kept as kinds of their own.</summary>
    public HashSet<int>? Excluded { get; set; }

    public long Lines { get; private set; }

    public string Id { get; set; } = "";

    public static IEqualityComparer<Symbol[]> SameWords { get; } =
        EqualityComparer<Symbol[]>.Create(
            (one, other) => one!.Select(own => own.Word).SequenceEqual(other!.Select(own => own.Word)),
            symbols => (int)symbols.Aggregate(0UL, (hash, own) => KeyHash.Then(hash, (ulong)own.Word))
        );

    /// <summary>Adds a symbol. Neighbouring values make one, so that lists of any length look alike.</summary>
    public static void Append(List<Symbol> symbols, Symbol next)
    {
        if (!next.IsValue || symbols is not [.., { IsValue: true }])
        {
            symbols.Add(next);
            return;
        }
        symbols[^1] = symbols[^1] with { Cues = symbols[^1].Cues | (next.Cues & Cues.HeldWord) };
    }

    public void Add(LineShape shape)
    {
        Shapes.Add(shape);
        Lines += shape.Lines;
    }

    public void Add(MessageCluster other)
    {
        other.Shapes.ForEach(Add);
        if (other.Excluded is { } words)
        {
            (Excluded ??= []).UnionWith(words);
        }
    }
}

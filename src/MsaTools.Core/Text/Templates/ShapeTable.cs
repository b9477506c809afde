namespace MsaTools.Text.Templates;

/// <summary>The shapes of some lines, by their keys.</summary>
internal sealed class ShapeTable(TemplateOptions options)
{
    /// <summary>From so many shapes on, variable positions are masked as the lines come.</summary>
    private const int ManyShapes = 5000;

    private readonly LineMasker _masker = new(options.Keep, options.Mask);
    private readonly VariablePositions _variables = new();

    /// <summary>By the hashes of their keys. A shape whose hash is taken has the next free one.</summary>
    private readonly Dictionary<ulong, Filed> _shapes = [];

    public IEnumerable<(string Key, LineShape Shape)> Shapes => _shapes.Values.Select(own => (own.Key, own.Shape));

    /// <param name="record">A line, and any that continue it.</param>
    /// <param name="length">Of that line.</param>
    /// <param name="number">Its number, which must rise.</param>
    /// <param name="noise">What was taken out of that line.</param>
    [MethodImpl(Jit.Hot)]
    public void Add(ReadOnlySpan<char> record, int length, int number, Noise noise)
    {
        var line = record[..length].Trim();
        _masker.Read(line, null);
        var known = Find(out ulong hash);
        if (known is null && _shapes.Count >= ManyShapes)
        {
            _masker.Read(line, _variables);
            known = Find(out hash);
        }
        if (known is not null)
        {
            known.Add(line, _masker.Slots, number);
            known.Noise = noise > known.Noise ? noise : known.Noise;
            return;
        }
        string text = line.ToString();
        string example = line.Length == record.Length ? text : record.TrimEnd('\n').ToString();
        _shapes[hash] = new Filed(
            _masker.Key.ToString(),
            new LineShape(text, example, _masker.Slots.ToArray(), [number]) { Noise = noise }
        );
    }

    [MethodImpl(Jit.Inline)]
    private LineShape? Find(out ulong hash)
    {
        for (hash = KeyHash.Of(_masker.Key); _shapes.TryGetValue(hash, out var filed); hash++)
        {
            if (_masker.Key.SequenceEqual(filed.Key) && _masker.Slots.Length == filed.Shape.Slots.Length)
            {
                return filed.Shape;
            }
        }
        return null;
    }

    private sealed record Filed(string Key, LineShape Shape);
}

using System.Runtime.InteropServices;
using System.Text;

namespace MsaTools.Texts;

/// <summary>Sorts lines into kinds, in one pass and with memory for each kind rather than each line.</summary>
/// <remarks>
/// Lines are first told apart by their tokens, with all values alike. A word is then taken for a value too, if lines
/// that agree in all else have many words in its place, or a value.
/// </remarks>
internal sealed class TemplateMiner(Work work)
{
    /// <summary>Fewer words in one place are more often states, such as started and stopped, than names.</summary>
    private const int ManyWords = 5;

    /// <summary>Lines must agree in so many words to be one kind.</summary>
    private const int FewestWords = 2;

    private readonly Dictionary<string, LineShape> _shapes = new(StringComparer.Ordinal);
    private readonly List<LogToken> _tokens = [];
    private readonly StringBuilder _key = new();

    /// <summary>Takes a line with its number, which must rise.</summary>
    [MethodImpl(Jit.Hot)]
    public void Add(string line, int number)
    {
        LogTokens.Split(line, _tokens);
        var tokens = CollectionsMarshal.AsSpan(_tokens);
        _key.Clear();
        foreach (var token in tokens)
        {
            // Only a value can hold a blank, and a value is left empty.
            _key.Append(line, token.Start, token.IsValue ? 0 : token.Length).Append(' ');
        }
        ref var shape = ref CollectionsMarshal.GetValueRefOrAddDefault(_shapes, _key.ToString(), out _);
        shape?.Add(line, tokens, number);
        shape ??= new LineShape(line, tokens, number);
    }

    /// <summary>The kinds, commonest first.</summary>
    public IEnumerable<TextTemplate> Finish()
    {
        var byLength = _shapes.Values.GroupBy(shape => shape.Count).Select(same => same.ToList()).ToList();
        _shapes.Clear();
        _shapes.TrimExcess();
        foreach (var shapes in byLength)
        {
            for (int before = int.MaxValue; shapes.Count > 1 && shapes.Count < before; )
            {
                before = shapes.Count;
                Merge(shapes);
            }
        }
        return byLength
            .SelectMany(shapes => shapes)
            .OrderByDescending(shape => shape.Numbers.Count)
            .ThenBy(shape => shape.Numbers[0])
            .Select(shape => new TextTemplate(shape));
    }

    private static long Hash(LineShape shape, int place) =>
        shape.IsValue(place)
            ? 0
            : (string.GetHashCode(shape.Text(place)) + ((long)place << 32)) * (0x1E3779B97F4A7C15 + (2L * place));

    private static bool IsWord(LineShape shape, int place) =>
        !shape.IsValue(place) && char.IsLetter(shape.Text(place)[0]);

    private static bool AgreeBut(LineShape one, LineShape other, int differing) =>
        Enumerable
            .Range(0, one.Count)
            .All(place =>
                place == differing
                || (
                    one.IsValue(place)
                        ? other.IsValue(place)
                        : !other.IsValue(place) && one.Text(place).SequenceEqual(other.Text(place))
                )
            );

    /// <summary>
    /// One round over the places of some shapes of one length. The earliest shape of a kind takes in the others.
    /// </summary>
    private void Merge(List<LineShape> shapes)
    {
        int count = shapes[0].Count;
        long[] hashes =
        [
            .. shapes.Select(shape =>
                Enumerable.Range(0, count).Aggregate(0L, (sum, place) => sum + Hash(shape, place))
            ),
        ];
        var isGone = new bool[shapes.Count];
        var rests = new long[shapes.Count];
        var order = new int[shapes.Count];
        for (int place = 0; place < count; place++)
        {
            work.ThrowIfStopped();
            int taking = 0;
            for (int shape = 0; shape < shapes.Count; shape++)
            {
                if (!isGone[shape] && (shapes[shape].IsValue(place) || IsWord(shapes[shape], place)))
                {
                    rests[taking] = hashes[shape] - Hash(shapes[shape], place);
                    order[taking++] = shape;
                }
            }
            Array.Sort(rests, order, 0, taking);
            for (int start = 0, end; start < taking; start = end)
            {
                for (end = start + 1; end < taking && rests[end] == rests[start]; end++) { }
                if (
                    end - start > 1
                    && Absorbed(shapes, [.. order[start..end].Order()], place) is [int kept, .. var gone]
                )
                {
                    hashes[kept] = rests[start];
                    Array.ForEach(gone, shape => isGone[shape] = true);
                }
            }
        }
        List<LineShape> left = [.. shapes.Where((_, shape) => !isGone[shape])];
        shapes.Clear();
        shapes.AddRange(left);
    }

    /// <summary>
    /// Merges shapes that agree in all but one place, if that holds a value. Returns them, the one that is kept first.
    /// </summary>
    private static int[] Absorbed(List<LineShape> shapes, int[] alike, int place)
    {
        var first = shapes[alike[0]];
        bool holdsValue = alike.Length >= ManyWords || alike.Any(shape => shapes[shape].IsValue(place));
        if (
            !holdsValue
            || Enumerable
                .Range(0, first.Count)
                .Where(other => other != place && IsWord(first, other))
                .Take(FewestWords)
                .Count() < FewestWords
        )
        {
            return [];
        }
        int[] merged = [.. alike.Where(shape => AgreeBut(first, shapes[shape], place))];
        Array.ForEach(merged[1..], shape => first.Absorb(shapes[shape], place));
        return merged.Length > 1 ? merged : [];
    }
}

using MsaTools.Model.Tokens;

namespace MsaTools.Text.Templates;

/// <summary>A kind of an earlier log. Two are the same only if they are one object.</summary>
internal sealed class KnownKind(TextTemplate template)
{
    public TextTemplate Template => template;

    public long Count { get; } = Math.Max(1, template.Lines);
}

/// <summary>Tells which kinds of a log an earlier log had too.</summary>
/// <remarks>
/// A pattern cannot say that: it knows no word that did not vary, and takes a failure for a value. So the examples of
/// the earlier kinds are read again, with their values marked, and the evidence of both logs sorts them together.
/// </remarks>
internal sealed class Baseline
{
    /// <summary>An example with fewer words would fit other messages too, and so would a longer name.</summary>
    private const int FewestWords = 2;
    private const int LongestName = 6;

    public Baseline(IEnumerable<TextTemplate> templates, TemplateOptions options)
    {
        var masker = new LineMasker(options.Keep, options.Mask);
        var filter = new NoiseFilter();
        foreach (var template in templates)
        {
            var kind = new KnownKind(template);
            long lines = kind.Count;
            foreach (string record in template.Variants.Prepend(template.Example))
            {
                string line = filter.Clean(record.Split('\n')[0], out _).Trim().ToString();
                masker.Read(line, null);
                Shapes.Add(new LineShape(line, record, masker.Slots.ToArray(), []) { Baseline = (kind, lines) });
                lines = 1;
            }
        }
    }

    /// <summary>One for each example.</summary>
    public List<LineShape> Shapes { get; } = [];

    /// <summary>For each token of an example, whether its template lacks it, so that it was a value.</summary>
    [MethodImpl(Jit.Hot)]
    public static bool[] ValuesIn(ParsedLine line, string template)
    {
        var tokens = new List<Token>();
        Tokenizer.Split(template, tokens);
        var isValue = new bool[line.Count];

        // Where a word and a value are spelt alike, the template has the word.
        foreach (
            int place in Numbers
                .Range(line.Count)
                .Where(own => !line.Is(own, LogRole.Mark))
                .OrderBy(own => line.Is(own, LogRole.Value))
        )
        {
            int own = 0;
            while (own < tokens.Count && !tokens[own].In(template).SequenceEqual(line.Text(place)))
            {
                own++;
            }
            isValue[place] = own == tokens.Count;
            if (!isValue[place])
            {
                tokens.RemoveAt(own);
            }
        }
        return isValue;
    }

    /// <summary>Adds each example to the clusters with its words or its id, or else as a cluster of its own.</summary>
    public List<MessageCluster> Join(List<MessageCluster> clusters, MessageReader reader)
    {
        var byWords = clusters.ToDictionary(cluster => cluster.Symbols, MessageCluster.SameWords);
        var byId = clusters.ToLookup(cluster => cluster.Id);
        var open = new List<(LineShape Shape, Symbol[] Symbols)>();
        foreach (var shape in Shapes)
        {
            var symbols = reader.Read(shape);
            if (
                Array.Exists(symbols, own => own.Has(Cues.HeldWord))
                && symbols.Count(own => !own.IsValue) >= FewestWords
            )
            {
                open.Add((shape, symbols));
            }
            var same = byWords.GetValueOrDefault(symbols);

            // An id leaves out the names, and it is for the evidence to say whether two names make one kind.
            bool HasItsNames(MessageCluster cluster) =>
                cluster.Symbols.All(own => own.IsValue || Array.Exists(symbols, other => other.Word == own.Word))
                || cluster.Shapes.Exists(own => own.Baseline is null && own.Line == shape.Line);
            var named = byId[shape.Baseline!.Value.Kind.Template.Id.Split(MessageIds.Separator)[0]]
                .FirstOrDefault(cluster => cluster != same && HasItsNames(cluster));
            named?.Add(shape);
            if (same is null && named is null)
            {
                same = byWords[symbols] = new MessageCluster(symbols);
            }
            same?.Add(shape);
        }
        foreach (var cluster in clusters.Where(own => own.Shapes[^1].Baseline is null))
        {
            if (open.Find(own => Fits(own.Symbols, cluster.Symbols)).Shape is { } shape)
            {
                cluster.Add(shape);
            }
        }
        return [.. byWords.Values];
    }

    /// <summary>
    /// Whether a message has an example's words, and no more than names where the baseline showed that names vary.
    /// </summary>
    /// <remarks>A name ends where the next word of the example first comes, so this takes linear time.</remarks>
    private static bool Fits(Symbol[] example, Symbol[] message)
    {
        int next = 0;
        for (int place = 0; place < example.Length; place++)
        {
            int start = next;
            int following = place + 1 < example.Length ? example[place + 1].Word : -1;
            while (example[place].Has(Cues.HeldWord) && next < message.Length && message[next].Word != following)
            {
                if (message[next].Has(Cues.Fixed | Cues.Grammar) || ++next - start > LongestName)
                {
                    return false;
                }
            }
            if (
                !example[place].Has(Cues.HeldWord)
                && (next == message.Length || message[next++].Word != example[place].Word)
            )
            {
                return false;
            }
        }
        return next == message.Length;
    }

    /// <summary>Merges the clusters that only one log has with others, where the evidence of both allows it.</summary>
    public static List<MessageCluster> Merge(List<MessageCluster> clusters, Work work)
    {
        var words = new HashSet<int> { Symbol.Values };
        var lone = clusters.FindAll(own => own.Shapes[0].Baseline is not null || own.Shapes[^1].Baseline is null);
        lone.ForEach(cluster => Array.ForEach(cluster.Symbols, own => words.Add(own.Word)));

        // Most messages are nothing like those, and it saves time to leave them out.
        var isAlike = clusters.ToLookup(cluster =>
            lone.Count > 0
            && cluster.Symbols.Count(own => !words.Contains(own.Word)) <= Math.Max(1, cluster.Symbols.Length / 2)
        );
        return [.. new ClusterMerger(work).Merge([.. isAlike[true]]), .. isAlike[false]];
    }
}

using System.Text;
using MsaTools.Model.Tokens;

namespace MsaTools.Text.Templates;

/// <summary>The shapes of one message with one outcome.</summary>
/// <param name="Id">That of the message, and then the outcome, if it has one of its own.</param>
/// <param name="Shapes">In the order of their first lines, and then any examples from a baseline.</param>
/// <param name="Excluded">States and codes of other kinds, which its pattern must not take for values.</param>
internal sealed record LineKind(string Id, LineShape[] Shapes, string[] Excluded)
{
    public int Count { get; } = Shapes.Sum(shape => shape.Numbers.Count);

    public static IEnumerable<LineKind> Of(MessageCluster cluster, MessageReader reader, bool partsAll)
    {
        var parts = Outcome.Part(cluster, partsAll);
        string[] states = [.. (cluster.Excluded ?? []).Select(reader.Word).Order(StringComparer.Ordinal)];
        static IEnumerable<string> Codes(IEnumerable<LineShape> shapes) =>
            shapes.Select(shape => shape.Outcome.Code).Distinct();
        var apart = Codes(parts.Where(part => part.Key != "").SelectMany(part => part)).Order(StringComparer.Ordinal);
        string[] codes = [.. apart.Where(code => code != "")];
        foreach (var part in parts)
        {
            bool hasOneCode = part.All(shape => shape.Outcome.IsLabelled) && Codes(part).Count() == 1;
            string outcome = part.Key == "" && hasOneCode ? part.First().Outcome.Code : part.Key;
            yield return new LineKind(
                outcome == "" ? cluster.Id : $"{cluster.Id}{MessageIds.Separator}{outcome}",
                InOrder(part),
                [.. states, .. codes.Except(Codes(part))]
            );
        }
    }

    public static LineShape[] InOrder(IEnumerable<LineShape> shapes) =>
        [.. shapes.OrderBy(shape => shape.Numbers is [int first, ..] ? first : long.MaxValue)];

    public TextTemplate Describe(MessageReader reader, TemplateOptions options, Work work)
    {
        var scratch = new List<Token>();
        bool hasStatus = Id.Contains(MessageIds.Separator) || Array.Exists(Excluded, word => !char.IsLetter(word[0]));
        Outline? outline = null;
        foreach (var shape in Shapes)
        {
            work.ThrowIfStopped();
            var line = new ParsedLine(shape, scratch);

            reader.MarkValues(line);
            var own = new Outline(line, hasStatus ? shape.Outcome.Place : -1);
            outline?.Merge(own, work);
            outline ??= own;
        }
        outline!.JoinValues();
        var template = new StringBuilder();
        foreach (var (text, _, _, gap) in outline.Anchors)
        {
            template.Append(text).Append(gap.Lead == Spacing.Tight ? "" : " ");
            template.Append(!gap.HasText ? "" : (gap.Trail == Spacing.Tight ? "<*>" : "<*> "));
        }
        int[] numbers = [.. Shapes.SelectMany(shape => shape.Numbers)];
        Array.Sort(numbers);
        return new TextTemplate(
            template.ToString().Trim(),
            PatternWriter.Write(outline.Anchors, Excluded, options.Multiline, Shapes.Max(shape => shape.Noise)),
            numbers,
            Shapes[0].Example
        )
        {
            Id = Id,
            Variants = Variants().ToValueList(),
        };
    }

    /// <summary>A later line for each other outcome, and for a few other lengths of the message.</summary>
    private string[] Variants()
    {
        const int FewLengths = 4;
        var outcomes = Shapes.DistinctBy(shape => shape.Outcome with { Place = Math.Min(0, shape.Outcome.Place) });
        var lengths = Shapes.DistinctBy(shape => shape.Length).Take(FewLengths);
        return [.. outcomes.Take(2 * Outcome.MostCodes).Union(lengths).Skip(1).Select(shape => shape.Line)];
    }
}

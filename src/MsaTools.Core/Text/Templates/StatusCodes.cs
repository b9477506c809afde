using MsaTools.Model.Tokens;

namespace MsaTools.Text.Templates;

/// <summary>Parts the failures from the other lines of a cluster, where a number tells the outcome.</summary>
internal static class StatusCodes
{
    /// <summary>Without a label, it takes so many codes of success to show that a number is a status.</summary>
    private const int FewestUnlabelled = 5;

    /// <summary>
    /// Client errors and exit codes that are commoner than this, in number and in share, are routine.
    /// </summary>
    private const int FewLines = 3;
    private const double SmallShare = 0.01;

    /// <summary>
    /// The place of the token that could be a line's status: a labelled one, or else the first; −1 for none.
    /// </summary>
    public static (int Place, bool IsLabelled) Find(ParsedLine line)
    {
        int first = -1;
        for (int place = 0; place < line.Count; place++)
        {
            var token = line.Tokens[place];
            if (
                token.Slot.Kind is SlotKind.Success or SlotKind.Failure
                && token.Slot.End - token.Slot.Start == token.Token.Length
            )
            {
                var label = line.LabelOf(place);
                if (LogWords.StatusKeys.Contains(label) || label.StartsWith("HTTP/"))
                {
                    return (place, true);
                }
                first = first < 0 ? place : first;
            }
        }
        return (first, false);
    }

    /// <summary>The shapes by the code of failure that sets them apart, which is empty for the others.</summary>
    /// <returns>Null if no number is a status.</returns>
    public static ILookup<string, LineShape>? Part(MessageCluster cluster)
    {
        if (
            !cluster.Shapes.TrueForAll(shape =>
                Array.Exists(shape.Slots, own => own.Kind is SlotKind.Success or SlotKind.Failure)
            )
        )
        {
            return null;
        }
        var failures = new Dictionary<LineShape, string>();
        var scratch = new List<Token>();
        bool areLabelled = true;
        foreach (var shape in cluster.Shapes)
        {
            var line = new ParsedLine(shape, scratch);
            var (place, isLabelled) = Find(line);
            if (place < 0)
            {
                return null;
            }
            areLabelled &= isLabelled;
            failures[shape] = line.Tokens[place].Slot.Kind == SlotKind.Failure ? line.Text(place).ToString() : "";
        }
        var lines = failures
            .GroupBy(own => own.Value)
            .ToDictionary(same => same.Key, same => same.Sum(own => own.Key.Numbers.Count));
        int successes = lines.GetValueOrDefault("");
        if (successes < (areLabelled ? 1 : FewestUnlabelled))
        {
            return null;
        }
        bool StandsOut(string code) =>
            code is ['5', _, _]
            || (lines[code] < successes && lines[code] <= Math.Max(FewLines, SmallShare * cluster.Lines));
        return cluster.Shapes.ToLookup(shape => StandsOut(failures[shape]) ? failures[shape] : "");
    }
}

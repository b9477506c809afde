namespace MsaTools.Text.Templates;

/// <summary>What the values of a line say of how things went.</summary>
/// <param name="Place">Of the token that could be its status; −1 for none.</param>
/// <param name="IsLabelled">Whether a word before that token says that it is one.</param>
/// <param name="Code">The status if it is a failure, and else empty.</param>
/// <param name="Flags">A digit for each count of faults and each truth about a state: 1 if it is set.</param>
internal readonly record struct Outcome(int Place, bool IsLabelled, string Code, string Flags)
{
    /// <summary>A place with more codes than this, most of them failures, holds a plain number.</summary>
    public const int MostCodes = 20;

    /// <summary>Without a label, it takes so many codes of success to show that a number is a status.</summary>
    private const int FewestUnlabelled = 5;

    /// <summary>
    /// Client errors and exit codes that are commoner than this, in number and in share, are routine.
    /// </summary>
    private const int FewLines = 3;
    private const double SmallShare = 0.01;

    /// <summary>The status is the first labelled failure, else the first labelled number, else the first.</summary>
    [MethodImpl(Jit.Hot)]
    public static Outcome Of(ParsedLine line)
    {
        var outcome = new Outcome(-1, false, "", "");
        for (int place = 0; place < line.Count; place++)
        {
            var (token, _, slot, _) = line.Tokens[place];
            if (slot.Kind is SlotKind.Clear or SlotKind.Set)
            {
                outcome = outcome with { Flags = outcome.Flags + (slot.Kind == SlotKind.Set ? '1' : '0') };
            }
            else if (slot.Kind is SlotKind.Success or SlotKind.Failure && slot.End - slot.Start == token.Length)
            {
                var label = line.LabelOf(place);
                bool isLabelled = LogWords.IsStatusKey(label) || label.StartsWith("HTTP/");
                bool isFailure = slot.Kind == SlotKind.Failure;
                if (outcome.Place < 0 || (isLabelled && (!outcome.IsLabelled || (isFailure && outcome.Code == ""))))
                {
                    outcome = new(place, isLabelled, isFailure ? line.Text(place).ToString() : "", outcome.Flags);
                }
            }
        }
        return outcome;
    }

    /// <summary>A cluster's shapes by the outcome that sets them apart, which is empty for the usual lines.</summary>
    /// <param name="cluster">Its shapes have been read.</param>
    /// <param name="partsAll">
    /// Whether every other outcome counts, as it must where logs are compared. Else only failures that stand out do.
    /// </param>
    public static ILookup<string, LineShape> Part(MessageCluster cluster, bool partsAll)
    {
        var shapes = cluster.Shapes;
        bool areLabelled = shapes.Exists(shape => shape.Outcome.IsLabelled);
        string CodeOf(LineShape shape) => shape.Outcome.IsLabelled == areLabelled ? shape.Outcome.Code : "";
        var lines = shapes.GroupBy(CodeOf).ToDictionary(same => same.Key, same => same.Sum(shape => shape.Lines));
        long successes = lines.GetValueOrDefault("");
        bool isStatus = areLabelled
            ? (partsAll || successes > 0) && (lines.Count <= MostCodes || 2 * successes > cluster.Lines)
            : (
                successes >= FewestUnlabelled
                || (
                    partsAll
                    && lines.Count <= MostCodes
                    && lines.Keys.Any(code => code.Length >= NumberSlots.WindowsDigits)
                )
            ) && shapes.TrueForAll(shape => shape.Outcome.Place >= 0);
        bool StandsOut(string code) =>
            partsAll
            || code is ['5', _, _]
            || (lines[code] < successes && lines[code] <= Math.Max(FewLines, SmallShare * cluster.Lines));
        return shapes.ToLookup(shape =>
            (isStatus && StandsOut(CodeOf(shape)) ? CodeOf(shape) : "")
            + (partsAll && shape.Outcome.Flags.Contains('1') ? "+" + shape.Outcome.Flags : "")
        );
    }
}

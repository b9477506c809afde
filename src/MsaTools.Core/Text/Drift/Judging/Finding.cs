using MsaTools.Text.Drift.Aligning;

namespace MsaTools.Text.Drift.Judging;

/// <summary>The verdict on one input at one setting.</summary>
/// <param name="Kind">What is wrong, or why it is passed over.</param>
/// <param name="Setting">Where.</param>
/// <param name="Input">The input's number.</param>
/// <param name="Expected">What a peer or the reference has there; null if they have nothing, or are split.</param>
/// <param name="Observed">What the input has.</param>
internal sealed record Finding(DriftKind Kind, Setting Setting, int Input, Entry? Expected, Entry? Observed)
{
    public int Agree { get; init; }

    public int Peers { get; init; }

    public double Score { get; init; }

    /// <summary>Whether it is about all that is under the node, and not only the node's own value.</summary>
    public bool IsWhole { get; init; }

    /// <summary>For a finding about order: the settings in question, as this input orders them.</summary>
    public IReadOnlyList<Setting>? Order { get; init; }

    /// <summary>Whether it stands for the same finding in every row of a table.</summary>
    public bool IsColumn { get; init; }

    /// <summary>What the rows of one split have in common.</summary>
    public object? Split { get; init; }

    public bool IsPassedOver => Kind is DriftKind.Own or DriftKind.Role or DriftKind.Ignored;

    /// <summary>Some entry that shows what the setting is.</summary>
    public Entry Model => Observed ?? Expected ?? Setting.Entries[0];

    /// <summary>
    /// How surprising it is to be among so few of so many: one less the chance that a peer is as rare or rarer.
    /// </summary>
    /// <remarks>The input itself counts half, as in a mid-p-value.</remarks>
    public static double Surprise(int asRare, int among) => 1 - ((asRare - 0.5) / among);

    public Finding PassedOver(DriftKind why) => this with { Kind = why, Score = 0, Split = null };
}

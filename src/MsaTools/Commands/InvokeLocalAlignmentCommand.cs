using MsaTools.Aligners.Certified.Local;
using MsaTools.Aligners.Planning;

namespace MsaTools.Commands;

[Cmdlet(VerbsLifecycle.Invoke, "LocalAlignment", DefaultParameterSetName = ObjectSet)]
[OutputType(typeof(Alignment))]
public sealed class InvokeLocalAlignmentCommand : AlignerCmdlet
{
    private protected override bool ScoresWholeRows => false;

    private protected override Alignment Align(SequenceInput input) =>
        LocalAligner.Align(input.Sequences, GivenScheme ?? Similarity(input), Work);

    private static ScoringScheme Similarity(SequenceInput input) =>
        input.Alignment?.Scoring is { Objective: Objective.Maximize } carried ? carried
        : Alphabets.Detect(input.Sequences) is not Alphabet.Text and var alphabet ? JoinSetting.UsualScheme(alphabet)
        : new ScoringScheme(new ScoringOptions { Objective = Objective.Maximize });
}

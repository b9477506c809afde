using System.Collections;
using MsaTools.Binding;

namespace MsaTools.Commands;

[Cmdlet(VerbsLifecycle.Invoke, "ExactSPAlignment", DefaultParameterSetName = ObjectSet)]
[OutputType(typeof(Alignment))]
public sealed class InvokeExactSPAlignmentCommand : AlignerCmdlet
{
    [Parameter]
    [Alias("Method")]
    public ExactAlgorithm Algorithm { get; set; }

    [Parameter]
    [ValidateNotNull]
    public object? Weight { get; set; }

    [Parameter]
    [ValidateNotNull]
    public IDictionary? PairScoring { get; set; }

    [Parameter]
    [ValidateNotNull]
    public object? InitialAlignment { get; set; }

    [Parameter]
    [ValidateRange(-1e15, 1e15)]
    [Alias("U")]
    public double? UpperBound { get; set; }

    [Parameter]
    [ValidateRange(0.0, double.MaxValue)]
    public double TimeoutSeconds { get; set; } = 60;

    [Parameter]
    [ValidateRange(1L, long.MaxValue)]
    [Alias("M", "Me")]
    public long? MemoryLimit { get; set; }

    [Parameter]
    public SwitchParameter RequireOptimal { get; set; }

    private protected override Alignment Align(SequenceInput input, JobOptions job)
    {
        var options = new ExactOptions
        {
            Scoring = GivenScheme,
            Weight = Schemes.Weights(Weight),
            PairScoring = Schemes.PairSchemes(PairScoring, input.Sequences, this, Work),
            Reorient = Reorient,
            Previous = input.Alignment,
            Algorithm = Algorithm,
            TimeoutSeconds = TimeoutSeconds,
            MemoryLimit = MemoryLimit,
            InitialAlignment = InitialAlignment is null
                ? null
                : AlignmentArgument.From(InitialAlignment, GivenScheme, this, Work),
            UpperBound = UpperBound,
            RequireOptimal = RequireOptimal,
        };
        return Msa.AlignExact(input.Sequences, options, job);
    }
}

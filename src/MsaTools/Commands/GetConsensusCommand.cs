using MsaTools.IO.Formats;
using MsaTools.IO.Input;

namespace MsaTools.Commands;

[Cmdlet(VerbsCommon.Get, "Consensus", DefaultParameterSetName = ObjectSet)]
[OutputType(typeof(Consensus))]
public sealed class GetConsensusCommand : ScoredAlignmentCmdlet
{
    [Parameter]
    public ConsensusMethod Method { get; set; }

    [Parameter]
    [ValidateRange(0.0, 1.0)]
    public double? Threshold { get; set; }

    [Parameter]
    public SwitchParameter IgnoreEndGaps { get; set; }

    /// <summary>That method needs no columns, and so takes unaligned sequences too.</summary>
    private bool IsSteiner => Method == ConsensusMethod.Steiner;

    private protected override void Begin()
    {
        base.Begin();
        if (IsSteiner && (Threshold is not null || IgnoreEndGaps))
        {
            throw new MsaException(
                MsaError.InvalidArgument,
                "A Steiner string takes no vote by columns. Leave out -Threshold and -IgnoreEndGaps."
            );
        }
        if (Threshold is not null && Method == ConsensusMethod.MinimumCost)
        {
            throw new MsaException(
                MsaError.InvalidArgument,
                "The consensus of least cost has no threshold. Leave out -Threshold."
            );
        }
    }

    private protected override void RunAlignment(Alignment alignment)
    {
        if (IsSteiner)
        {
            WriteSteiner(alignment.Sequences, alignment.Source, alignment.Scoring);
            return;
        }
        var options = new ConsensusOptions
        {
            Method = Method,
            Threshold = Threshold,
            IgnoreEndGaps = IgnoreEndGaps,
        };
        WriteObject(Msa.GetConsensus(Rescored(alignment), options, Job));
    }

    private protected override void RunFile(LineReader lines, string? source)
    {
        if (IsSteiner)
        {
            WriteSteiner(Msa.SequencesIn(lines, Format, Work), source);
            return;
        }
        base.RunFile(lines, source);
    }

    private protected override void RunLoose(LooseSequences items)
    {
        if (IsSteiner)
        {
            WriteSteiner(Msa.SteinerSequences(items, GivenScheme), null);
            return;
        }
        base.RunLoose(items);
    }

    private void WriteSteiner(IReadOnlyList<Sequence> sequences, string? source, ScoringScheme? carried = null)
    {
        var shown = new PSObject(Msa.GetSteinerString(sequences, GivenScheme ?? carried, JobFor(source)));
        shown.TypeNames.Insert(0, "MsaTools.Consensus#Steiner");
        WriteObject(shown);
    }
}

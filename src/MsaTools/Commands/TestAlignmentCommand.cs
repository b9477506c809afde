using MsaTools.Binding;
using MsaTools.IO.Formats;
using MsaTools.IO.Input;

namespace MsaTools.Commands;

[Cmdlet(VerbsDiagnostic.Test, "Alignment", DefaultParameterSetName = ObjectSet)]
[OutputType(typeof(bool), typeof(AlignmentCheck))]
public sealed class TestAlignmentCommand : InputCmdlet
{
    [Parameter]
    [ValidateNotNull]
    [AllowEmptyString]
    public object[]? Sequence { get; set; }

    [Parameter]
    public SwitchParameter Recompute { get; set; }

    [Parameter]
    public SwitchParameter Detailed { get; set; }

    [Parameter]
    public SwitchParameter Audit { get; set; }

    private protected override void RunAlignment(Alignment alignment) => Check(() => alignment, null, alignment.Source);

    private protected override void RunLoose(LooseSequences items) =>
        Check(() => Msa.AlignmentOf(items, null, Work), null, null);

    private protected override void RunFile(LineReader lines, string? source)
    {
        try
        {
            foreach (var alignment in Msa.AlignmentsIn(lines, Format, null, Work))
            {
                RunAlignment(alignment);
            }
        }
        catch (MsaException error) when (error.Error == MsaError.UnequalRowLengths)
        {
            Report([error.Message], source);
        }
    }

    /// <summary>A stored alignment is judged by what it states, which reviving it would correct or drop.</summary>
    private protected override bool Claim(object item)
    {
        if (!Properties.WasA(item, "MsaTools.Alignment"))
        {
            return false;
        }
        Check(
            () => Rehydration.Alignment(item, Work with { Warn = static (_, _) => { } })!,
            item,
            Properties.Text(item, nameof(Alignment.Source))
        );
        return true;
    }

    private void Check(Func<Alignment> read, object? stored, string? source)
    {
        Alignment alignment;
        try
        {
            alignment = read();
        }
        catch (MsaException error)
            when (error.Error is MsaError.UnequalRowLengths or MsaError.InvalidInput or MsaError.UnknownSymbol)
        {
            Report([error.Message], source);
            return;
        }
        var claim = StoredClaims.Of(stored ?? alignment);
        var spelled = Sequence is null
            ? null
            : SequenceArgument.From(Sequence, alignment, 0, Alphabet.Auto, this, Work);
        Report(
            [
                .. stored is null ? [] : StoredClaims.Contradictions(alignment, stored),
                .. Msa.Faults(alignment, claim, spelled, Recompute, Job),
            ],
            source,
            Audit ? Msa.GetFindings(alignment, Job) : null
        );
    }

    private void Report(string[] reasons, string? source, IReadOnlyList<AlignmentFinding>? findings = null)
    {
        var check = new AlignmentCheck(reasons, source, findings);
        Array.ForEach([.. check.Reasons], Work.Note);
        WriteObject(Detailed ? check : check.IsValid);
    }
}

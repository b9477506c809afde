using MsaTools.Rendering;

namespace MsaTools.Commands;

[Cmdlet(VerbsCommon.Format, "Alignment", DefaultParameterSetName = ObjectSet)]
[OutputType(typeof(string))]
public sealed class FormatAlignmentCommand : AlignmentCmdlet
{
    [Parameter]
    [ValidateRange(20, int.MaxValue)]
    public int? Width { get; set; }

    private protected override void RunAlignment(Alignment alignment)
    {
        if (alignment.Unit != TextUnit.Character)
        {
            WriteEach(new TokenView(alignment, Width ?? Views.LineWidth(Host)).Lines(isSummary: false));
            return;
        }
        var view = new TerminalView(alignment, Width ?? Views.LineWidth(Host), Work);
        bool colour = Views.UsesColour(Host, GetVariableValue("PSStyle"));
        WriteEach(TerminalView.Heading(alignment).Split('\n'));
        for (int block = 0; block < view.Blocks; block++)
        {
            WriteEach(("\n" + view.Block(block, colour)).Split('\n'));
        }

        WriteObject("");
    }
}

using MsaTools.IO.Formats;
using MsaTools.IO.Rendering;

namespace MsaTools.Commands;

[Cmdlet(VerbsCommon.Format, "Alignment", DefaultParameterSetName = ObjectSet)]
[OutputType(typeof(string))]
public sealed class FormatAlignmentCommand : AlignmentCmdlet
{
    /// <summary>Whether -Format named the format of the file that was read, and so is not the one to write.</summary>
    private bool _isFormatSpent;

    [Parameter]
    [ValidateRange(20, int.MaxValue)]
    public int? Width { get; set; }

    private protected override SequenceFormat? FormatOf(LineReader lines)
    {
        var format = Msa.IfReadableAs(Format, lines);
        _isFormatSpent = format is not null;
        return format;
    }

    private protected override void Process()
    {
        _isFormatSpent = false;
        base.Process();
    }

    private protected override void RunAlignment(Alignment alignment)
    {
        int width = Width ?? Views.LineWidth(Host);
        if (Format is { } format && !_isFormatSpent)
        {
            WriteEach(Msa.FormatAlignment(alignment, format, Job).TrimEnd('\n').Split('\n'));
        }
        else if (alignment.Unit != TextUnit.Character)
        {
            WriteEach(new TokenView(alignment, width).Lines());
        }
        else
        {
            WriteBlocks(new TerminalView(alignment, width, Work), alignment);
        }
    }

    /// <summary>
    /// PowerShell writes a string to a file as it is. So the string is plain, and a view shows the colours that it
    /// carries.
    /// </summary>
    private static PSObject Line(string plain, string coloured)
    {
        var line = new PSObject(plain);
        if (coloured != plain)
        {
            line.TypeNames.Insert(0, "MsaTools.ColouredLine");
            line.Members.Add(new PSMemberSet("MsaToolsLine", [new PSNoteProperty("Coloured", coloured)]));
        }
        return line;
    }

    private void WriteBlocks(TerminalView view, Alignment alignment)
    {
        object? style = GetVariableValue("PSStyle");
        bool colour = Views.UsesColour(Host, style);
        bool isForced = Binding.Properties.Text(style, "OutputRendering") == "Ansi";
        WriteEach(TerminalView.Heading(alignment).Split('\n'));
        for (int block = 0; block < view.Blocks; block++)
        {
            string[] lines = ("\n" + view.Block(block, isForced)).Split('\n');
            WriteEach(lines.Zip(colour && !isForced ? ("\n" + view.Block(block, colour)).Split('\n') : lines, Line));
        }
        WriteObject("");
    }
}

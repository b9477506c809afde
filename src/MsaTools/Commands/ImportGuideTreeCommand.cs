using MsaTools.IO.Formats;

namespace MsaTools.Commands;

[Cmdlet(VerbsData.Import, "GuideTree", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(GuideTree))]
public sealed class ImportGuideTreeCommand : ImportCmdlet
{
    private protected override void Read(LineReader lines) => WriteEach(Msa.TreesIn(lines));
}

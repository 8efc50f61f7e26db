package org.trophos.app.plugin;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.equinox.p2.core.IProvisioningAgent;
import org.eclipse.equinox.p2.engine.IEngine;
import org.eclipse.equinox.p2.engine.IProfile;
import org.eclipse.equinox.p2.engine.IProfileRegistry;
import org.eclipse.equinox.p2.engine.IProvisioningPlan;
import org.eclipse.equinox.p2.engine.PhaseSetFactory;
import org.eclipse.equinox.p2.engine.ProvisioningContext;
import org.eclipse.equinox.p2.metadata.IInstallableUnit;
import org.eclipse.equinox.p2.metadata.IProvidedCapability;
import org.eclipse.equinox.p2.metadata.MetadataFactory;
import org.eclipse.equinox.p2.metadata.Version;
import org.eclipse.equinox.p2.operations.ProvisioningJob;
import org.eclipse.equinox.p2.operations.ProvisioningSession;
import org.eclipse.equinox.p2.repository.artifact.IArtifactRepositoryManager;
import org.eclipse.equinox.p2.ui.Policy;
import org.eclipse.equinox.p2.ui.ProvisioningUI;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleWiring;
import org.trophos.api.Term;
import org.trophos.storage.AtomicFile;
import org.trophos.storage.Installation;
import org.trophos.ui.Tasks;

/**
 * Help &gt; Install New Software. The p2 wizard resolves, fetches and checks against a profile that
 * stands in for the product. What it fetched then goes into the same store as any other plug-in, so
 * that commands see it, an upgrade keeps it, and no restart is needed.
 */
@NonNullByDefault({})
public final class SoftwareInstaller extends ProvisioningUI {
  private static final String PROFILE = "org.trophos.plugins";
  private static final String TITLE = "Install New Software";

  private final Path pool;

  private SoftwareInstaller(ProvisioningSession session, Path pool) {
    super(session, PROFILE, new Policy());
    this.pool = pool;
  }

  public static void open() {
    ProvisioningSession session = ProvisioningUI.getDefaultUI().getSession();
    if (session.hasScheduledOperationsFor(PROFILE)) {
      Tasks.complain(TITLE, "An install is still running.");
      return;
    }
    Path pool = Installation.home().resolve("p2").resolve("pool");
    Tasks.run(TITLE, cancellation -> resetProfile(session.getProvisioningAgent(), pool))
        .ifPresent(
            profile -> new SoftwareInstaller(session, pool).openInstallWizard(null, null, null));
  }

  @Override
  public void schedule(ProvisioningJob job, int errorStyle) {
    job.setUser(true);
    job.addJobChangeListener(
        IJobChangeListener.onDone(
            event -> {
              if (event.getResult().getSeverity() < IStatus.ERROR) {
                PlatformUI.getWorkbench().getDisplay().asyncExec(this::takeOver);
              }
            }));
    job.schedule();
  }

  private void takeOver() {
    if (!PluginInstaller.install(pool.resolve("plugins").toString()).isEmpty()) {
      new PluginsDialog().open();
    }
  }

  private static IProfile resetProfile(IProvisioningAgent agent, Path pool) throws CoreException {
    IProfileRegistry registry = agent.getService(IProfileRegistry.class);
    registry.removeProfile(PROFILE);
    agent.getService(IArtifactRepositoryManager.class).removeRepository(pool.toFile().toURI());
    AtomicFile.discard(pool);
    IProfile profile =
        registry.addProfile(
            PROFILE,
            Map.of(
                IProfile.PROP_INSTALL_FOLDER,
                pool.toString(),
                IProfile.PROP_CACHE,
                pool.toString()));
    IEngine engine = agent.getService(IEngine.class);
    IProvisioningPlan plan = engine.createPlan(profile, new ProvisioningContext(agent));
    plan.addInstallableUnit(host());
    IStatus status =
        engine.perform(
            plan,
            PhaseSetFactory.createPhaseSetIncluding(new String[] {PhaseSetFactory.PHASE_INSTALL}),
            null);
    if (!status.isOK()) {
      throw new CoreException(status);
    }
    return profile;
  }

  /** What a plug-in may count on: Java, the bundle with the extension point, and the API. */
  private static IInstallableUnit host() {
    Bundle model = FrameworkUtil.getBundle(Term.class);
    Version version = Version.create(model.getVersion().toString());
    List<IProvidedCapability> offers = new ArrayList<>();
    for (String namespace : List.of(IInstallableUnit.NAMESPACE_IU_ID, "osgi.bundle")) {
      offers.add(
          MetadataFactory.createProvidedCapability(namespace, model.getSymbolicName(), version));
    }
    for (Bundle bundle : List.of(model, Platform.getBundle("org.eclipse.osgi"))) {
      for (BundleCapability export :
          bundle.adapt(BundleWiring.class).getCapabilities(PackageNamespace.PACKAGE_NAMESPACE)) {
        Map<String, Object> attributes = export.getAttributes();
        offers.add(
            MetadataFactory.createProvidedCapability(
                "java.package",
                attributes.get(PackageNamespace.PACKAGE_NAMESPACE).toString(),
                Version.create(
                    attributes.get(PackageNamespace.CAPABILITY_VERSION_ATTRIBUTE).toString())));
      }
    }
    for (int release = 1; release <= Runtime.version().feature(); release++) {
      offers.add(
          MetadataFactory.createProvidedCapability(
              "osgi.ee", "JavaSE", Version.create(release < 9 ? "1." + release : release + ".0")));
    }
    MetadataFactory.InstallableUnitDescription host =
        new MetadataFactory.InstallableUnitDescription();
    host.setId(model.getSymbolicName());
    host.setVersion(version);
    host.setSingleton(true);
    host.addProvidedCapabilities(offers);
    return MetadataFactory.createInstallableUnit(host);
  }
}
